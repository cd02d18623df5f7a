use core::convert::Infallible;

use embedded_hal_mock::eh1::delay::NoopDelay;
use st7565r::bus::{Bus, CommandDataBus, CommandDataRead, Kind, shape};
use st7565r::{Controller, Error, Exact, Order, St7565r, modules};

/// A bus on which every read gives this byte.
struct Reads(u8);

impl Bus for Reads {
    type Error = Infallible;
    type Shape = shape::CommandData;
}

impl CommandDataBus for Reads {
    fn write(&mut self, _: Kind, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }
}

impl CommandDataRead for Reads {
    fn read(&mut self, _: Kind, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(self.0);
        Ok(())
    }
}

#[test]
fn each_status_bit_has_the_datasheets_meaning() {
    for (byte, expected) in [
        (0x00, (false, Order::Reversed, true, false)),
        (0x80, (true, Order::Reversed, true, false)),
        (0x40, (false, Order::Normal, true, false)),
        (0x20, (false, Order::Reversed, false, false)),
        (0x10, (false, Order::Reversed, true, true)),
    ] {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(Reads(byte), modules::LCM12864_14, &mut memory);
        lcd.resume().unwrap();
        let status = lcd.read_status().unwrap();
        let bits = (
            status.is_busy(),
            status.segment_order(),
            status.is_display_on(),
            status.is_resetting(),
        );
        assert_eq!(bits, expected, "{byte:02X}");
    }
}

#[test]
fn the_chip_is_ready_when_neither_busy_nor_resetting() {
    for (byte, expected) in
        [(0x60, Ok(())), (0x80, Err(Error::Timeout)), (0x10, Err(Error::Timeout))]
    {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(Reads(byte), modules::LCM12864_14, &mut memory);
        lcd.resume().unwrap();
        assert_eq!(lcd.wait_until_ready(&mut NoopDelay), expected, "{byte:02X}");
    }
}

#[test]
fn the_look_alikes_turn_some_bits_round() {
    use Controller::*;
    for (controllers, when_d6_and_d5_are_set) in [
        (&[St7565r, St7565p, Nt7534][..], (Order::Normal, false)),
        (&[St7567, St7567a, St7567s], (Order::Reversed, false)),
        (&[Uc1701], (Order::Reversed, true)),
    ] {
        for &controller in controllers {
            let config = modules::LCM12864_14.to_builder().controller(controller).build().unwrap();
            let mut memory: Exact = Exact::new();
            let mut lcd = st7565r::St7565r::new(Reads(0x60), config, &mut memory);
            let status = lcd.read_status().unwrap();
            assert_eq!((status.segment_order(), status.is_display_on()), when_d6_and_d5_are_set);
            assert!(!status.is_busy() && !status.is_resetting());
        }
    }
}
