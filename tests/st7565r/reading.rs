//! Status, RAM read-back and read-modify-write on the parallel buses, and raw access.

use std::time::Duration;

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Delay, Model, Pin, Port};
use st7565r::bus::{Parallel, ParallelPins, Readable};
use st7565r::gpio::{Bidirectional, PinPort};
use st7565r::{Error, Exact, Order, Rotation, St7565r, TestPicture, asynch, modules, timing};

use crate::rig::{assert_shows, test_picture};

type Lcd<'m> = St7565r<'m, Parallel<Port<8>, Pin, Delay, Readable>>;

fn on_both_buses(check: impl Fn(&St7565rModel, &mut Lcd, &mut Pin, &mut Delay)) {
    let (i8080, a) = St7565rModel::i8080(Module::LCM12864_14);
    let control = ParallelPins { cs: Some(a.cs), a0: a.a0, strobe: a.wr };
    let first = Parallel::i8080(a.data, control, a.delay, timing::PARALLEL_3V3).with_read_pin(a.rd);
    let (m6800, b) = St7565rModel::m6800(Module::LCM12864_14);
    let control = ParallelPins { cs: Some(b.cs), a0: b.a0, strobe: b.e };
    let second =
        Parallel::m6800(b.data, control, b.delay, timing::PARALLEL_3V3).with_read_pin(b.rw);

    for (chip, bus, mut reset) in [(i8080, first, a.rst), (m6800, second, b.rst)] {
        let (mut memory, mut delay) = (Exact::new(), chip.board().delay());
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        let Ok(()) = TestPicture.draw(&mut lcd);
        lcd.init(&mut reset, &mut delay).unwrap();
        check(&chip, &mut lcd, &mut reset, &mut delay);
        chip.assert_no_reports();
    }
}

#[test]
fn the_status_follows_the_chip() {
    on_both_buses(|_, lcd, reset, delay| {
        let mut status = |lcd: &mut Lcd| {
            let status = lcd.read_status().unwrap();
            let is_ready = lcd.wait_until_ready(delay).is_ok();
            (
                status.is_busy(),
                status.is_resetting(),
                is_ready,
                status.is_display_on(),
                status.segment_order(),
            )
        };
        assert_eq!(status(lcd), (false, false, true, true, Order::Normal));
        lcd.set_orientation(Rotation::Deg180);
        lcd.flush().unwrap();
        lcd.set_display_on(false).unwrap();
        assert_eq!(status(lcd), (false, false, true, false, Order::Reversed));
        reset.set_low().unwrap();
        assert_eq!(status(lcd), (true, true, false, false, Order::Normal));
    });
}

#[test]
fn a_bus_that_reads_ff_ends_in_a_timeout() {
    on_both_buses(|chip, lcd, _, delay| {
        chip.board().set_reads_stuck_high(true);
        let start = chip.board().now();
        assert_eq!(lcd.wait_until_ready(delay), Err(Error::Timeout));
        assert!(
            (Duration::from_millis(2)..Duration::from_millis(3))
                .contains(&(chip.board().now() - start))
        );
    });
}

#[test]
fn all_ram_reads_back() {
    on_both_buses(|chip, lcd, _, _| {
        lcd.set_icon(9, true).unwrap();
        for (page, expected) in (0..).zip(chip.snapshot().ram) {
            let mut bytes = [0x55; 132];
            lcd.read_ram(page, 0, &mut bytes).unwrap();
            assert_eq!(bytes, expected);
            lcd.read_ram(page, 7, &mut bytes[..5]).unwrap();
            assert_eq!(bytes[..5], expected[7..12]);
        }
        let operations = chip.board().operations();
        for (page, column, count) in [(9, 0, 1), (0, 132, 0), (0, 130, 3)] {
            assert!(matches!(
                lcd.read_ram(page, column, &mut vec![0; count]),
                Err(Error::Invalid(_))
            ));
        }
        assert_eq!(chip.board().operations(), operations);
    });
}

#[test]
fn modifying_lasts_until_the_next_flush() {
    on_both_buses(|chip, lcd, _, _| {
        let before = chip.snapshot();
        // In the frame, at its last column, across its edge, and in the icon row.
        for (page, column, repair_bytes) in
            [(1, 6, 131..132), (7, 124, 131..132), (2, 126, 1200..1300), (8, 0, 1200..1300)]
        {
            lcd.modify_ram(page, column, 4, |byte| byte ^ 0x01).unwrap();
            let mut expected = before.clone();
            expected.ram[usize::from(page)][column.into()..][..4]
                .iter_mut()
                .for_each(|byte| *byte ^= 0x01);
            assert_eq!(chip.snapshot(), expected);

            chip.board().take_traffic();
            lcd.flush().unwrap();
            assert_eq!(chip.snapshot(), before);
            assert!(repair_bytes.contains(&chip.board().traffic().bytes()));
        }
    });
}

#[test]
fn the_frame_returns_after_raw_data() {
    on_both_buses(|chip, lcd, _, _| {
        lcd.send_raw_command(&[0xB3, 0x12, 0x00]).unwrap();
        lcd.send_raw_data(&[0xC3; 40]).unwrap();
        assert_eq!(chip.snapshot().ram[3][32..72], [0xC3; 40]);
        lcd.flush().unwrap();
        assert_shows(chip, &test_picture());
    });
}

#[test]
fn open_drain_pins_read_under_the_async_driver() {
    let (chip, mut pins) = St7565rModel::i8080(Module::LCM12864_14);
    let data = pins.data.into_pins().map(|pin| {
        chip.board().pull_up(pin.wire());
        Bidirectional::open_drain(pin.into_open_drain())
    });
    let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
    let bus =
        Parallel::i8080(PinPort::new(data), control, pins.delay.clone(), timing::PARALLEL_3V3);
    let mut memory: Exact = Exact::new();
    let mut lcd =
        asynch::St7565r::new(bus.with_read_pin(pins.rd), modules::LCM12864_14, &mut memory);
    let Ok(()) = Pixel(Point::new(3, 13), On).draw(&mut lcd);

    let mut bytes = [0xFF; 2];
    embassy_futures::block_on(async {
        lcd.init(&mut pins.rst, &mut pins.delay).await.unwrap();
        lcd.read_ram(1, 2, &mut bytes).await.unwrap();
    });
    assert_eq!(bytes, [0x00, 0x20]);
    chip.assert_no_reports();
}
