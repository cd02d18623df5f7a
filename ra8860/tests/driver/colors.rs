//! Tables 7-5, 7-6 and 7-7, and the conversions.

use embedded_graphics::pixelcolor::raw::RawU4;
use embedded_graphics::pixelcolor::{Rgb888, WebColors};
use embedded_graphics::prelude::*;
use ra8860::{Color, Color8, Color16, Config, ConfigBuilder, NoResetPin};

use crate::script::{builder, from_new, start_up};

const EIGHT: [Color8; 8] = {
    use Color8::*;
    [White, Yellow, Pink, Red, Cyan, Green, Blue, Black]
};

#[rustfmt::skip]
const SIXTEEN: [Color16; 16] = {
    use Color16::*;
    [
        White, Yellow, Pink, Red, PurplishRed, LightGreen, Orange, Purple,
        Maroon, Aqua, LimeGreen, Teal, Green, Blue, NavyBlue, Black,
    ]
};

/// Draws `colors` from SEG0 on. The even segment is the low nibble.
fn assert_codes<C: Color>(config: ConfigBuilder<C>, mode: &str, colors: &[C], bytes: &str) {
    let start_up = start_up(&format!("2F:00 2C:{bytes} 2F:40 2C:00*40")).replace("BB", mode);
    from_new(config, &format!("106ms 00 01 6ms {start_up}"), |lcd, clock| {
        for (x, &color) in (0..).zip(colors) {
            let Ok(()) = Pixel(Point::new(x, 0), color).draw(lcd);
            assert_eq!(lcd.pixel(Point::new(x, 0)), Some(color));
        }
        lcd.init(&mut NoResetPin, clock).unwrap();
    });
}

#[test]
fn eight_on_normally_white_glass() {
    assert_codes(builder(), "BB", &EIGHT, "10:32:54:76:00*36");
}

#[test]
fn eight_on_normally_black_glass() {
    assert_codes(builder().normally_black(), "BB", &EIGHT, "67:45:23:01:00*36");
}

#[test]
fn sixteen() {
    assert_codes(Config::builder(), "BA", &SIXTEEN, "10:32:54:76:98:BA:DC:FE:00*32");
}

#[test]
fn raw_values_are_the_codes_of_normally_white_glass() {
    assert_eq!((Color8::ALL, Color16::ALL), (EIGHT, SIXTEEN));
    for code in 0..16 {
        let (eight, sixteen) = (EIGHT[usize::from(code % 8)], SIXTEEN[usize::from(code)]);
        assert_eq!((RawU4::new(code).into(), RawU4::new(code).into()), (eight, sixteen));
        assert_eq!((eight.into_storage(), sixteen.into_storage()), (code % 8, code));
    }
}

#[test]
fn each_of_the_eight_blocks_the_channels_in_its_code() {
    for (code, color) in (0_u8..).zip(EIGHT) {
        let channel = |bit: u8| if code & bit == 0 { 255 } else { 0 };
        assert_eq!(Rgb888::from(color), Rgb888::new(channel(4), channel(2), channel(1)));
    }
}

#[test]
fn rgb_goes_to_the_nearest_color() {
    assert_eq!(EIGHT.map(|color| Color8::from(Rgb888::from(color))), EIGHT);
    assert_eq!(SIXTEEN.map(|color| Color16::from(Rgb888::from(color))), SIXTEEN);
    for (rgb, eight, sixteen) in [
        (Rgb888::CSS_DARK_ORANGE, Color8::Yellow, Color16::Orange),
        (Rgb888::CSS_MIDNIGHT_BLUE, Color8::Black, Color16::NavyBlue),
        (Rgb888::CSS_DARK_RED, Color8::Red, Color16::Maroon),
        (Rgb888::CSS_DARK_CYAN, Color8::Cyan, Color16::Teal),
        (Rgb888::CSS_IVORY, Color8::White, Color16::White),
    ] {
        assert_eq!((rgb.into(), rgb.into()), (eight, sixteen));
    }
}
