//! The supplies keep their order and their off time wherever `power_up` or `power_down` stops.

use aip16c23::asynch::Aip16c23;
use aip16c23::bus::I2c;
use aip16c23::{Config, Error, Layout, Supply, SupplySwitches};
use embassy_futures::block_on;
use embedded_hal::digital::PinState::High;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package, Vlcd};
use lcd_sim::{Delay, Fault, Model, Pin, poll_then_drop};

use crate::blocking::rig::scatter;

struct Rig {
    chip: Aip16c23Model,
    lcd: Aip16c23<I2c<lcd_sim::I2c>>,
    switches: SupplySwitches<Pin>,
    delay: Delay,
}

impl Rig {
    fn running() -> Self {
        let module = Module::new(Package::Lqfp64).with_vlcd(Vlcd::Separate(5_000));
        let (chip, pins) = Aip16c23Model::i2c_switched(module);
        let config = Config::builder(Layout::Lqfp64_55x4, Supply::VlcdPin).build().unwrap();
        let lcd = Aip16c23::new(I2c::new(pins.i2c), config);
        let switches = SupplySwitches::new(pins.vlcd, High).with_vdd(pins.vdd, High);
        let mut rig = Self { chip, lcd, switches, delay: pins.delay };
        rig.assert_powers_up(1);
        rig
    }

    async fn down_and_up(&mut self) -> Result<(), Error<lcd_sim::Error, lcd_sim::Error>> {
        self.lcd.power_down(&mut self.switches, &mut self.delay).await?;
        self.lcd.power_up(&mut self.switches, &mut self.delay).await
    }

    #[track_caller]
    fn assert_powers_up(&mut self, seed: u64) {
        let lit = scatter(&mut self.lcd, seed);
        block_on(self.lcd.power_up(&mut self.switches, &mut self.delay)).unwrap();
        assert_eq!(self.chip.dots().lit(), lit);
        // A cut transfer is the fault itself.
        let mut broken = self.chip.board().broken_rules();
        broken.retain(|&rule| rule != "aip16c23.missing-parameter");
        assert!(broken.is_empty(), "{broken:?}");
    }
}

#[test]
fn after_a_failed_pin_or_transfer() {
    for fault in Fault::SWEEP {
        for operation in 0.. {
            let mut rig = Rig::running();
            rig.chip.board().fail(operation, fault);
            let result = block_on(rig.down_and_up());
            if rig.chip.board().cancel_faults() {
                assert!(operation > 0 && result.is_ok());
                break;
            }
            assert!(matches!(result, Err(Error::Bus(_) | Error::Pin(_))));
            rig.assert_powers_up(2);
        }
    }
}

#[test]
fn after_a_dropped_future() {
    for polls in 1.. {
        let mut rig = Rig::running();
        if let Some(result) = poll_then_drop(rig.down_and_up(), polls) {
            assert!(polls > 1 && result.is_ok());
            break;
        }
        rig.assert_powers_up(2);
    }
}
