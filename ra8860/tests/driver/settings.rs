//! Each register of section 6, through its typed call.

use ra8860::glass::{Dot, GlassTarget};
use ra8860::{Backlight, BlinkInterval, Color8, Duty, Error, FrameRate, Led, LedPolarity, Order};

use crate::script::{BLANK_RAM, after_init, all_blink_flags, repair};

#[test]
fn switches() {
    after_init("29 28 23 22 B7:80 B7:00 B1:01 B1:00 D2:3F D2:1F 00", |lcd, _| {
        lcd.set_display_on(false).unwrap();
        lcd.set_display_on(true).unwrap();
        lcd.set_all_points(true).unwrap();
        lcd.set_all_points(false).unwrap();
        lcd.set_common_order(Order::Reversed).unwrap();
        lcd.set_common_order(Order::Normal).unwrap();
        lcd.set_led_polarity(LedPolarity::ActiveHigh).unwrap();
        lcd.set_led_polarity(LedPolarity::ActiveLow).unwrap();
        lcd.set_clock_output(true).unwrap();
        lcd.set_clock_output(false).unwrap();
        lcd.send_no_operation().unwrap();
    });
}

#[test]
fn contrast_in_steps_and_in_millivolts() {
    after_init("C0:11 C0:3F C0:00 C0:20 C0:20 C0:21 C0:3F", |lcd, _| {
        lcd.set_contrast(17).unwrap();
        lcd.set_contrast(63).unwrap();
        for millivolts in [4_200, 7_400, 7_449, 7_450, 10_500] {
            lcd.set_v0_millivolts(millivolts).unwrap();
        }
        assert_eq!((lcd.config().contrast(), lcd.config().v0_millivolts()), (63, Some(10_500)));
    });
}

#[test]
fn frame_rates_of_table_6_3() {
    use FrameRate::*;
    after_init("B2:00 B2:01 B2:02 B2:03 B2:04 B2:05 B2:06 B2:07", |lcd, _| {
        let rates = [Hz65, Hz75, Hz85, Hz95, Hz105, Hz115, Hz125, Hz135];
        rates.into_iter().for_each(|rate| lcd.set_frame_rate(rate).unwrap());
        assert_eq!(rates.map(FrameRate::hertz), [65, 75, 85, 95, 105, 115, 125, 135]);
        assert_eq!(lcd.config().frame_rate(), Hz135);
    });
}

#[test]
fn blink_intervals_of_table_6_2() {
    use BlinkInterval::*;
    after_init("26:00 26:01 26:02 26:03 26:04 26:05 26:06 26:07", |lcd, _| {
        let all = [Frames4, Frames8, Frames16, Frames32, Frames64, Frames128, Frames256, Frames512];
        all.into_iter().for_each(|interval| lcd.set_blink_interval(interval).unwrap());
        assert_eq!(all.map(BlinkInterval::frames), [4, 8, 16, 32, 64, 128, 256, 512]);
    });
}

#[test]
fn led_pulses() {
    after_init("A1:01 A4:F1 A2:02 A5:F2 A3:03 A6:F3", |lcd, _| {
        for (led, start) in [(Led::Red, 1), (Led::Green, 2), (Led::Blue, 3)] {
            lcd.set_led_start(led, start).unwrap();
            lcd.set_led_width(led, 0xF0 + start).unwrap();
        }
        let config = lcd.config();
        assert_eq!((config.led_start(Led::Green), config.led_width(Led::Blue)), (2, 0xF3));
    });
}

#[test]
fn backlight_channels_of_table_6_4() {
    use Color8::*;
    after_init("D4:08 D4:09 D4:0A D4:0B D4:0C D4:0D D4:0E D4:0F D4:00", |lcd, _| {
        for color in [Black, Blue, Green, Cyan, Red, Pink, Yellow, White] {
            lcd.set_backlight(Backlight::Channels(color)).unwrap();
        }
        lcd.set_backlight(Backlight::Automatic).unwrap();
    });
}

#[test]
fn static_duty_drops_the_second_common() {
    after_init("2B:00 2F:00 2C:77*40 2F:40 2C:00*40 2B:01", |lcd, _| {
        lcd.set_all(true);
        lcd.set_duty(Duty::Static).unwrap();
        lcd.flush().unwrap();
        assert_eq!(lcd.dot(Dot::new(0, 1)), None);
        assert!(matches!(lcd.set_common_order(Order::Reversed), Err(Error::Invalid(_))));
        lcd.set_duty(Duty::Half).unwrap();
        assert_eq!(lcd.dot(Dot::new(0, 1)), Some(Color8::White));
    });
}

#[test]
fn fewer_segments_blank_the_ram_that_they_hide() {
    let row = "2C:77:77:07:00*37";
    after_init(&format!("2A:02 2A:27 2F:00 {row} 2F:40 {row} 2A:02"), |lcd, _| {
        lcd.set_all(true);
        lcd.blink_dot(Dot::new(5, 0), true);
        lcd.set_segments([5]).unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn a_refused_value_sends_and_changes_nothing() {
    after_init("", |lcd, _| {
        let before = lcd.config();
        let refusals = [
            lcd.set_contrast(64),
            lcd.set_v0_millivolts(4_199),
            lcd.set_v0_millivolts(10_501),
            lcd.set_segments([0]),
            lcd.set_segments([81]),
            lcd.send_raw_command(1, 0x00, &[]),
        ];
        assert!(refusals.iter().all(|result| matches!(result, Err(Error::Invalid(_)))));
        assert_eq!(lcd.config(), before);
        lcd.flush().unwrap();
    });
}

#[test]
fn a_setting_that_failed_goes_out_with_the_next_call() {
    let settings = repair("").replace("C0:08", "C0:11");
    after_init(&format!("C0:11! 00 {settings} 00 {BLANK_RAM}"), |lcd, _| {
        lcd.set_contrast(17).unwrap_err();
        lcd.send_no_operation().unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn a_failed_blink_flag_makes_the_next_flush_send_them_all() {
    let repair = repair(&format!("{BLANK_RAM} {}", all_blink_flags(&[])));
    after_init(&format!("25:90 24:01! 00 {repair}"), |lcd, _| {
        lcd.blink_dot(Dot::new(16, 1), true);
        lcd.flush().unwrap_err();
        lcd.stop_blinking();
        lcd.flush().unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn a_flush_undoes_raw_writes_to_the_frame_and_no_others() {
    let flags = all_blink_flags(&[]);
    after_init(&format!("B2:07 2C:12:34 {BLANK_RAM} 24:01 {BLANK_RAM} {flags}"), |lcd, _| {
        for (command, data) in [(0xB2, &[0x07][..]), (0x2C, &[0x12, 0x34]), (0x24, &[0x01])] {
            lcd.send_raw_command(0, command, data).unwrap();
            lcd.flush().unwrap();
        }
    });
}
