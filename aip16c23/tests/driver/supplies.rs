//! The order of supplies, bus and waits in `power_up` and `power_down`.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use aip16c23::bus::{Bus, I2cBus, shape};
use aip16c23::{Aip16c23, Config, Error, Layout, PowerState, Supply, SupplySwitches};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};

/// A pin, bus or delay that writes to one log, so that their order shows.
#[derive(Clone, Default)]
struct Logger {
    log: Rc<RefCell<Vec<String>>>,
    name: &'static str,
}

impl Logger {
    fn named(&self, name: &'static str) -> Self {
        Self { log: self.log.clone(), name }
    }

    fn note(&self, event: String) {
        self.log.borrow_mut().push(event);
    }

    fn take(&self) -> String {
        self.log.take().join(", ")
    }
}

impl ErrorType for Logger {
    type Error = Infallible;
}

impl OutputPin for Logger {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.note(format!("{} low", self.name));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.note(format!("{} high", self.name));
        Ok(())
    }
}

impl DelayNs for Logger {
    fn delay_ns(&mut self, ns: u32) {
        self.note(format!("{} ms", ns / 1_000_000));
    }
}

impl Bus for Logger {
    type Error = ();
    type Shape = shape::I2c;
}

impl I2cBus for Logger {
    fn transfer_limit(&self) -> usize {
        usize::MAX
    }

    fn write(&mut self, _: u8, bytes: &[u8]) -> Result<(), ()> {
        self.note(format!("{:02X}{:02X}", bytes[0], bytes[1]));
        if self.name == "broken" { Err(()) } else { Ok(()) }
    }
}

fn driver(bus: Logger, supply: Supply) -> Aip16c23<Logger> {
    Aip16c23::new(bus, Config::builder(Layout::Lqfp64_55x4, supply).build().unwrap())
}

#[test]
fn vlcd_comes_on_after_vdd_and_goes_off_before_it() {
    let mut log = Logger::default();
    let mut lcd = driver(log.clone(), Supply::VlcdPin);
    let mut switches = SupplySwitches::new(log.named("vlcd"), PinState::High)
        .with_settling_ms(5)
        .with_vdd(log.named("vdd"), PinState::Low);
    lcd.power_up(&mut switches, &mut log).unwrap();
    assert_eq!(
        log.take(),
        "vlcd low, 5 ms, vdd high, 25 ms, vdd low, 5 ms, 1 ms, \
         8400, 8200, 8600, 8A00, 8800, vlcd high, 5 ms, 8000, 8403"
    );
    assert_eq!(lcd.power_state(), PowerState::Awake);
    lcd.power_down(&mut switches, &mut log).unwrap();
    assert_eq!(log.take(), "8400, vlcd low, 5 ms, vdd high");
    assert_eq!(lcd.flush(), Err(Error::NotInitialized));
    lcd.power_down(&mut switches, &mut log).unwrap();
    assert_eq!(log.take(), "vlcd low, 5 ms, vdd high");
    let (vlcd, vdd) = switches.release();
    assert_eq!((vlcd.name, vdd.unwrap().name), ("vlcd", "vdd"));
}

#[test]
fn a_broken_bus_never_leaves_vlcd_on() {
    let mut log = Logger::default();
    let mut lcd = driver(log.named("broken"), Supply::VlcdResistor);
    let mut switches = SupplySwitches::new(log.named("vlcd"), PinState::High);
    assert_eq!(lcd.power_up(&mut switches, &mut log), Err(Error::Bus(())));
    assert_eq!(log.take(), "vlcd low, 10 ms, 1 ms, 8400");
    lcd.resume().unwrap();
    assert_eq!(lcd.power_down(&mut switches, &mut log), Err(Error::Bus(())));
    assert_eq!(log.take(), "8400, vlcd low, 10 ms");
}

#[test]
fn a_supply_is_not_switched_onto_a_pin_that_is_no_input() {
    let mut log = Logger::default();
    let mut switches = SupplySwitches::new(log.named("vlcd"), PinState::High);
    for supply in [Supply::InternalOnVlcd, Supply::Vdd, Supply::Internal] {
        let result = driver(log.clone(), supply).power_up(&mut switches, &mut log);
        assert!(matches!(result, Err(Error::Invalid(_))));
    }
    assert_eq!(log.take(), "");
}
