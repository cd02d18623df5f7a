//! Figure 7-9, and what is built on it.

use ra8860::glass::Dot;
use ra8860::{Color8, Error};

use crate::script::{BLANK_RAM, after_init, repair};

#[test]
fn a_dummy_byte_comes_first() {
    after_init("2F:65 2E<FF<12<34<56 2F:04 2E<FF<B5", |lcd, _| {
        let mut bytes = [0; 3];
        lcd.read_ram(0, 1, 37, &mut bytes).unwrap();
        assert_eq!(bytes, [0x12, 0x34, 0x56]);
        assert_eq!(lcd.read_dot(Dot::new(9, 0)), Ok(Color8::Red));
        lcd.flush().unwrap();
    });
}

#[test]
fn read_modify_write_lasts_until_the_next_flush() {
    let script = format!("B8 2F:43 2E<FF<10 2C:11 2F:44 2E<FF<20 2C:21 B9 {BLANK_RAM}");
    after_init(&script, |lcd, _| {
        lcd.modify_ram(0, 1, 3, 2, |byte| byte + 1).unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn the_frame_is_replaced_whole_or_not_at_all() {
    let first_row = "2F:00 2E<FF<8B<00*39";
    let settings = repair("");
    let script = format!(
        "{first_row} 2F:40 2E<FF! 00 {settings} {first_row} 2F:40 2E<FF<00*39<60
         2F:00 2C:03:00*39 2F:40 2C:00*39:60"
    );
    after_init(&script, |lcd, _| {
        lcd.read_frame().unwrap_err();
        assert_eq!(lcd.dot(Dot::new(0, 0)), Some(Color8::White));
        lcd.read_frame().unwrap();
        assert_eq!(lcd.dot(Dot::new(0, 0)), Some(Color8::Red));
        assert_eq!(lcd.dot(Dot::new(79, 1)), Some(Color8::Blue));
        lcd.flush().unwrap();
    });
}

#[test]
fn a_place_that_the_chip_lacks_is_refused() {
    after_init("2A:09", |lcd, _| {
        lcd.set_segments([20]).unwrap();
        for (chip, row, column, count) in [(1, 0, 0, 1), (0, 2, 0, 1), (0, 0, 10, 0), (0, 0, 8, 3)]
        {
            let read = lcd.read_ram(chip, row, column, &mut vec![0; count.into()]);
            let modified = lcd.modify_ram(chip, row, column, count, |byte| byte);
            assert!(matches!((read, modified), (Err(Error::Invalid(_)), Err(Error::Invalid(_)))));
        }
        assert!(matches!(lcd.read_dot(Dot::new(20, 0)), Err(Error::Invalid(_))));
    });
}
