//! The sequences of section 9, with their waits.

use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use ra8860::glass::{Dot, GlassTarget};
use ra8860::{
    Backlight, BlinkInterval, Color8, Divider, Duty, Error, FrameRate, Led, NoResetPin, Order,
    PowerState, Supply, modules,
};

use crate::script::{
    BLANK_RAM, PANEL, POWER_ON, after_init, all_blink_flags, builder, from_new, repair, start_up,
};

const SLEEP: &str = "D2:10 50ms 29 50ms 10";

#[test]
fn init_with_the_values_of_the_demo_program() {
    let script = format!(
        "2ms 6ms 2B:01 B2:01 10ms {POWER_ON} 2A:27 B7:00 BA B1:01 D4:00
         A1:06 A2:06 A3:06 A4:FA A5:FA A6:FA 26:04 22 B9 {BLANK_RAM} 28"
    );
    from_new(modules::DATASHEET_DEMO.to_builder(), &script, |lcd, clock| {
        let mut reset = Mock::new(&[State::Low, State::High].map(Transaction::set));
        lcd.init(&mut reset, clock).unwrap();
        reset.done();
    });
}

#[test]
fn init_with_every_other_choice_of_the_builder() {
    let config = builder()
        .segments([23])
        .straps([0b100])
        .common_order(Order::Reversed)
        .frame_rate(FrameRate::Hz135)
        .contrast(17)
        .divider(Divider::External)
        .clock_output(true)
        .blink_interval(BlinkInterval::Frames512)
        .led_start(Led::Green, 9)
        .led_width(Led::Blue, 0x80)
        .backlight(Backlight::Channels(Color8::White));
    let script = format!(
        "@4 106ms 00 01 6ms 2B:01 B2:07 10ms C0:11 10ms D2:28 50ms D2:2B 10ms D2:2F 100ms
         2A:0B B7:80 BB B1:00 D4:0F A1:00 A2:09 A3:00 A4:FF A5:FF A6:80 26:07 22 B9
         2A:27 {BLANK_RAM} 2A:0B 28"
    );
    from_new(config, &script, |lcd, clock| lcd.init(&mut NoResetPin, clock).unwrap());

    let script = format!("106ms 00 01 6ms {}", start_up(BLANK_RAM).replace("2B:01", "2B:00"));
    from_new(builder().duty(Duty::Static), &script, |lcd, clock| {
        lcd.init(&mut NoResetPin, clock).unwrap();
    });
}

#[test]
fn the_supplies_of_table_7_8_start_in_the_order_of_figure_9_2() {
    let restart = |[off, booster, regulator, follower]: [&str; 4]| {
        let steps = format!("D2:{booster} 50ms D2:{regulator} 10ms D2:{follower} 100ms");
        let start = format!("2B:01 B2:00 10ms C0:08 10ms {steps} 2A:27 {PANEL} {BLANK_RAM} 28");
        format!("D2:{off} 50ms 29 11 10ms {start}")
    };
    for (supply, steps) in [
        (Supply::Internal, ["10", "18", "1B", "1F"]),
        (Supply::ExternalVout, ["10", "10", "13", "17"]),
        (Supply::ExternalVref, ["10", "18", "1A", "1E"]),
        (Supply::ExternalVoutAndVref, ["10", "10", "12", "16"]),
        (Supply::ExternalV0, ["10", "10", "10", "14"]),
        (Supply::External, ["10", "10", "10", "10"]),
    ] {
        after_init(&restart(steps), |lcd, clock| lcd.set_supply(supply, clock).unwrap());
    }
    after_init(&restart(["00", "08", "0B", "0F"]), |lcd, clock| {
        lcd.set_divider(Divider::External, clock).unwrap();
        assert!(matches!(lcd.set_v0_millivolts(5_000), Err(Error::Invalid(_))));
    });
}

#[test]
fn wake_shows_what_was_drawn_during_sleep() {
    after_init(&format!("{SLEEP} 11 10ms {POWER_ON} 2F:01 2C:07 28"), |lcd, clock| {
        lcd.sleep(clock).unwrap();
        lcd.set_dot(Dot::new(2, 0), true);
        assert_eq!((lcd.flush(), lcd.set_contrast(1)), (Err(Error::Asleep), Err(Error::Asleep)));
        lcd.wake(clock).unwrap();
        lcd.wake(clock).unwrap();
    });
}

#[test]
fn wake_keeps_a_display_off_and_init_turns_it_on() {
    let script =
        format!("29 {SLEEP} 11 10ms {POWER_ON} 29 106ms 00 01 6ms {}", start_up(BLANK_RAM));
    after_init(&script, |lcd, clock| {
        lcd.set_display_on(false).unwrap();
        lcd.sleep(clock).unwrap();
        lcd.wake(clock).unwrap();
        lcd.init(&mut NoResetPin, clock).unwrap();
    });
}

#[test]
fn refresh_completes_a_failed_wake_in_the_datasheets_steps() {
    let everything = start_up(&format!("{BLANK_RAM} {}", all_blink_flags(&[])));
    let script = format!("{SLEEP} 11 10ms C0:08 10ms D2:18! 00 D2:10 50ms 29 11 10ms {everything}");
    after_init(&script, |lcd, clock| {
        lcd.sleep(clock).unwrap();
        lcd.wake(clock).unwrap_err();
        assert_eq!(lcd.power_state(), PowerState::Waking);
        lcd.refresh(clock).unwrap();
        assert_eq!(lcd.power_state(), PowerState::Awake);
    });
}

#[test]
fn refresh_sends_everything_and_keeps_the_power_state() {
    let rest = format!("2A:27 {PANEL} {BLANK_RAM} {}", all_blink_flags(&[0x90]));
    let awake = format!("11 10ms C0:08 10ms D2:1F 100ms 10ms 2B:01 B2:00 {rest} 28");
    let asleep = format!("D2:10 50ms 29 11 10ms 2B:01 B2:00 C0:08 {rest} {SLEEP}");
    after_init(&format!("{awake} {SLEEP} {asleep}"), |lcd, clock| {
        lcd.blink_dot(Dot::new(16, 1), true);
        lcd.refresh(clock).unwrap();
        lcd.sleep(clock).unwrap();
        lcd.refresh(clock).unwrap();
        assert_eq!(lcd.power_state(), PowerState::Asleep);
    });
}

#[test]
fn software_reset_brings_picture_and_blinking_back() {
    let start_up = start_up("2F:00 2C:70:00*39 2F:40 2C:00*40 25:01 24:01");
    after_init(&format!("2F:00 2C:70 25:01 24:01 01 6ms {start_up}"), |lcd, clock| {
        lcd.set_dot(Dot::new(1, 0), true);
        lcd.blink_dot(Dot::new(1, 0), true);
        lcd.flush().unwrap();
        lcd.software_reset(clock).unwrap();
    });
}

#[test]
fn resume_sends_nothing_and_its_flush_never_blanks() {
    from_new(
        builder(),
        &format!("00 {}", repair(&format!("{BLANK_RAM} {}", all_blink_flags(&[])))),
        |lcd, clock| {
            for result in [lcd.flush(), lcd.refresh(clock), lcd.sleep(clock), lcd.wake(clock)] {
                assert_eq!(result, Err(Error::NotInitialized));
            }
            lcd.resume().unwrap();
            lcd.flush().unwrap();
        },
    );
}

#[test]
fn a_failed_init_can_be_tried_again() {
    from_new(
        builder(),
        &format!("106ms 00 01! 106ms 00 01 6ms {}", start_up(BLANK_RAM)),
        |lcd, clock| {
            lcd.init(&mut NoResetPin, clock).unwrap_err();
            assert_eq!(lcd.flush(), Err(Error::NotInitialized));
            lcd.init(&mut NoResetPin, clock).unwrap();
        },
    );
}
