//! Every call's bytes, written out from sections 5.2 and 5.20 of the datasheet.

use aip16c23::bus::I2c;
use aip16c23::glass::{Dot, GlassError, GlassTarget, glass};
use aip16c23::{Aip16c23, Bias, Blink, Config, Error, FrameRate, Layout, Lcd, PowerState, Supply};
use embedded_hal::i2c::ErrorKind;
use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::i2c::Transaction;

use crate::script::{ADDRESS, after_init, config, everything, from_new, ram, settings, write};

glass! {
    const CLOCK on Layout::Lqfp64_55x4.outputs();
    field TIME = [
        cell[0: A B C D, 1: E F G], cell[2: A B C D, 3: E F G COL],
        cell[4: A B C D, 5: E F G], cell[6: A B C D, 7: E F G],
    ];
    icon BELL = (7, 3);
}

#[test]
fn init_waits_for_the_power_on_reset_and_writes_every_register() {
    // Section 5.1 asks for 1 ms, and a tick at 32,768 Hz lasts 30.5 us.
    let mut delay = CheckedDelay::new(&[Wait::delay_us(1_031)]);
    from_new(config(Layout::Lqfp64_55x4), &everything(&[0; 28]), |lcd| {
        lcd.init(&mut delay).unwrap();
        assert_eq!(lcd.power_state(), PowerState::Awake);
    });
    delay.done();
}

#[test]
fn init_at_one_eighth_duty_writes_52_bytes_in_both_packages() {
    for layout in [Layout::Lqfp64_51x8, Layout::Lqfp48_35x8, Layout::Ht16c23_52x8] {
        let builder = Config::builder(layout, Supply::Internal);
        let config = builder.frame_rate(FrameRate::Hz160).contrast(9).build().unwrap();
        let expected = [
            write(&[0x82, 0x03]),
            write(&[0x86, 0x01]),
            write(&[0x8A, 0x39]),
            write(&[0x88, 0x00]),
            ram(0, &[0; 23]),
            ram(23, &[0; 29]),
            write(&[0x84, 0x03]),
        ];
        from_new(config, &expected, |lcd| lcd.init(&mut NoopDelay).unwrap());
    }
}

#[test]
fn each_setting_is_one_transfer() {
    let expected = [
        [0x82, 0x01],
        [0x82, 0x00],
        [0x86, 0x01],
        [0x86, 0x00],
        [0x88, 0x01],
        [0x88, 0x02],
        [0x88, 0x03],
        [0x88, 0x00],
        [0x84, 0x02],
        [0x84, 0x03],
        [0x12, 0x34],
    ];
    after_init(&expected.map(|bytes| write(&bytes)), |lcd| {
        lcd.set_bias(Bias::OneQuarter).unwrap();
        lcd.set_bias(Bias::OneThird).unwrap();
        lcd.set_frame_rate(FrameRate::Hz160).unwrap();
        lcd.set_frame_rate(FrameRate::Hz80).unwrap();
        for blink in [Blink::Hz2, Blink::Hz1, Blink::Hz0_5, Blink::Off] {
            lcd.set_blink(blink).unwrap();
        }
        lcd.set_display_on(false).unwrap();
        lcd.set_display_on(true).unwrap();
        lcd.send_raw_command([0x12, 0x34]).unwrap();
    });
}

#[test]
fn only_the_internal_supplies_carry_the_contrast() {
    let expected = [0x3F, 0x00, 0x01, 0x20, 0x1F, 0x10, 0x30].map(|byte| write(&[0x8A, byte]));
    after_init(&expected, |lcd| {
        lcd.set_contrast(15).unwrap();
        assert!(matches!(lcd.set_contrast(16), Err(Error::Invalid(_))));
        for supply in [Supply::VlcdPin, Supply::VlcdResistor, Supply::Vdd] {
            lcd.set_supply(supply).unwrap();
            assert!(matches!(lcd.set_contrast(1), Err(Error::Invalid(_))));
        }
        lcd.set_supply(Supply::InternalOnVlcd).unwrap();
        lcd.set_contrast(0).unwrap();
        lcd.set_supply(Supply::Internal).unwrap();
    });
}

#[test]
fn seg55_keeps_the_vlcd_pin_to_itself() {
    let expected = [everything(&[0; 28]), vec![ram(0x1B, &[0x10])]].concat();
    from_new(config(Layout::Ht16c23_56x4), &expected, |lcd| {
        lcd.init(&mut NoopDelay).unwrap();
        assert!(matches!(lcd.set_supply(Supply::InternalOnVlcd), Err(Error::Invalid(_))));
        assert_eq!(lcd.config().supply(), Supply::Internal);
        lcd.set_dot(Dot::new(55, 0), true);
        lcd.flush().unwrap();
    });
}

#[test]
fn a_flush_sends_only_what_differs() {
    let expected = [ram(0, &[0x06, 0xDB, 0x4F, 0xE6]), ram(3, &[0xED])];
    after_init(&expected, |lcd| {
        lcd.icon(BELL, true);
        lcd.text(TIME, "12:34").unwrap();
        lcd.flush().unwrap();
        assert_eq!(lcd.number(TIME, 12345, 0), Err(GlassError::TooLong { cells: 4 }));
        lcd.flush().unwrap();
        lcd.set_all(false);
        lcd.icon(BELL, true);
        lcd.text(TIME, "12:34").unwrap();
        lcd.flush().unwrap();
        lcd.text(TIME, "12:35").unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn a_transfer_runs_on_from_the_last_address_to_the_first() {
    after_init(&[ram(0x1B, &[0x08, 0x10])], |lcd| {
        lcd.set_dot(Dot::new(54, 3), true);
        lcd.set_dot(Dot::new(1, 0), true);
        lcd.flush().unwrap();
    });
}

#[test]
fn wake_shows_what_was_drawn_and_keeps_the_display_switch() {
    let system = |byte| write(&[0x84, byte]);
    let expected = [system(0), ram(3, &[0x80]), system(3), system(2), system(0), system(2)];
    after_init(&expected, |lcd| {
        lcd.sleep(&mut NoopDelay).unwrap();
        lcd.icon(BELL, true);
        assert_eq!([lcd.flush(), lcd.set_blink(Blink::Hz1)], [Err(Error::Asleep); 2]);
        lcd.wake(&mut NoopDelay).unwrap();
        lcd.set_display_on(false).unwrap();
        lcd.sleep(&mut NoopDelay).unwrap();
        lcd.wake(&mut NoopDelay).unwrap();
    });
}

#[test]
fn refresh_leaves_a_sleeping_chip_asleep_and_completes_a_failed_wake() {
    let standby = write(&[0x84, 0x00]);
    let failed = write(&[0x84, 0x03]).with_error(ErrorKind::Bus);
    let rest = vec![ram(0, &[0; 28]), standby.clone(), failed];
    after_init(&[vec![standby], settings(), rest, everything(&[0; 28])].concat(), |lcd| {
        lcd.sleep(&mut NoopDelay).unwrap();
        lcd.refresh(&mut NoopDelay).unwrap();
        assert_eq!(lcd.power_state(), PowerState::Asleep);
        assert_eq!(lcd.wake(&mut NoopDelay), Err(Error::Bus(ErrorKind::Bus)));
        lcd.refresh(&mut NoopDelay).unwrap();
        assert_eq!(lcd.power_state(), PowerState::Awake);
    });
}

#[test]
fn the_shared_trait_has_the_same_verbs() {
    let verbs = vec![ram(3, &[0x80]), write(&[0x84, 0x00]), write(&[0x84, 0x03])];
    after_init(&[everything(&[0; 28]), verbs].concat(), |lcd| {
        Lcd::refresh(lcd, &mut NoopDelay).unwrap();
        lcd.icon(BELL, true);
        Lcd::flush(lcd).unwrap();
        Lcd::sleep(lcd, &mut NoopDelay).unwrap();
        Lcd::wake(lcd, &mut NoopDelay).unwrap();
    });
}

#[test]
fn nothing_reaches_the_bus_before_init() {
    from_new(config(Layout::Lqfp64_55x4), &[], |lcd| {
        lcd.text(TIME, "12:34").unwrap();
        let results = [
            lcd.flush(),
            lcd.refresh(&mut NoopDelay),
            lcd.sleep(&mut NoopDelay),
            lcd.wake(&mut NoopDelay),
            lcd.set_display_on(true),
            lcd.set_contrast(1),
            lcd.set_supply(Supply::Vdd),
            lcd.set_bias(Bias::OneQuarter),
            lcd.set_frame_rate(FrameRate::Hz160),
            lcd.set_blink(Blink::Hz1),
            lcd.send_raw_command([0x88, 0]),
            lcd.send_raw_data(0, &[0]),
            lcd.read_ram(0, &mut [0]),
            lcd.read_frame(),
        ];
        assert_eq!(results, [Err(Error::NotInitialized); 14]);
        assert_eq!(lcd.config(), config(Layout::Lqfp64_55x4));
    });
}

#[test]
fn after_a_failure_one_flush_sends_everything() {
    let failed = vec![ram(3, &[0x80]).with_error(ErrorKind::Bus)];
    after_init(&[failed, everything(&[0; 28])].concat(), |lcd| {
        lcd.icon(BELL, true);
        assert_eq!(lcd.flush(), Err(Error::Bus(ErrorKind::Bus)));
        lcd.icon(BELL, false);
        lcd.flush().unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn raw_data_lasts_until_the_next_flush() {
    after_init(&[ram(26, &[1, 2]), ram(0, &[0; 28])], |lcd| {
        lcd.send_raw_data(26, &[1, 2]).unwrap();
        assert!(matches!(lcd.send_raw_data(27, &[1, 2]), Err(Error::Invalid(_))));
        lcd.flush().unwrap();
    });
}

#[test]
fn a_read_has_a_repeated_start_and_no_dummy_byte() {
    let read = Transaction::write_read(ADDRESS, vec![0x80, 0x1A], vec![0xAB, 0xCD]);
    // The failure may mean that the chip has lost its supply, so the flush sends everything.
    let reads = vec![read.clone(), read.with_error(ErrorKind::Other)];
    after_init(&[reads, everything(&[0; 28])].concat(), |lcd| {
        let mut bytes = [0; 2];
        lcd.read_ram(0x1A, &mut bytes).unwrap();
        assert_eq!(bytes, [0xAB, 0xCD]);
        lcd.read_ram(0, &mut []).unwrap();
        assert!(matches!(lcd.read_ram(0x1B, &mut bytes), Err(Error::Invalid(_))));
        assert!(matches!(lcd.read_ram(0x1C, &mut []), Err(Error::Invalid(_))));
        assert_eq!(lcd.read_ram(0x1A, &mut bytes), Err(Error::Bus(ErrorKind::Other)));
        lcd.flush().unwrap();
    });
}

#[test]
fn resume_can_take_the_picture_from_the_chip() {
    let read = Transaction::write_read(ADDRESS, vec![0x80, 0], vec![0x11; 28]);
    let expected = [settings(), vec![write(&[0x84, 0x03]), read, ram(3, &[0x91])]].concat();
    from_new(config(Layout::Lqfp64_55x4), &expected, |lcd| {
        lcd.resume().unwrap();
        lcd.read_frame().unwrap();
        lcd.icon(BELL, true);
        lcd.flush().unwrap();
    });
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_sends_the_same() {
    let expected = [everything(&[0; 28]), vec![ram(3, &[0x06]), write(&[0x84, 0x00])]].concat();
    let bus = I2c::new(embedded_hal_mock::eh1::i2c::Mock::new(&expected));
    let mut lcd = aip16c23::asynch::Aip16c23::new(bus, config(Layout::Lqfp64_55x4));
    embassy_futures::block_on(async {
        lcd.init(&mut NoopDelay).await?;
        lcd.number(TIME, 1, 0)?;
        lcd.flush().await?;
        lcd.sleep(&mut NoopDelay).await
    })
    .unwrap();
    lcd.release().release().done();
}

#[test]
fn the_driver_takes_at_most_144_bytes_besides_the_hal() {
    assert!(size_of::<Aip16c23<I2c<()>>>() <= 144);
    #[cfg(feature = "async")]
    assert!(size_of::<aip16c23::asynch::Aip16c23<I2c<()>>>() <= 144);
}
