//! Every blocking call of the RA8816 driver.
#![no_std]
#![no_main]

use core::cell::RefCell;
use core::hint::black_box as any;

use embedded_graphics::primitives::Rectangle;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::{InputPin, PinState, StatefulOutputPin};
use lcd_bench::audit::{Opaque, common};
use lcd_bench::deepest_of;
use lcd_bench::graphic::ra8816::MODULE;
use ra8816::bus::ReadInterface;
use ra8816::gpio::Direction;
use ra8816::*;

const LINE: Rectangle = Rectangle::new(Point::zero(), Size::new(16, 16));
const LEFT: ScrollDirection = ScrollDirection::Left;

fn config() -> Config {
    let glass = Config::builder(any(128), any(64)).rom(any(Rom::Gb2312)).i2c_address(any(1));
    let glass = glass.first_segment(any(0)).mirror(any(Mirror::WithinWidth));
    let glass = glass.text_wait_us(any(400)).i2c_bursts(any(true));
    let driven = glass.bias(any(Bias::OneSixth)).ratio(any(Ratio::X5_0)).v0_millivolts(any(8_000));
    any(any(Ratio::X5_0).v0_millivolts(any(1)).is_ok());
    any(any(driven.waveform(any(Waveform::TypeB))).build().unwrap_or(MODULE))
}

fn auto_scroll() -> Result<AutoScroll, InvalidValue> {
    let auto = AutoScroll::new(Scroll::new(any(LEFT)).through_buffer(), any(1), any(1))?;
    Ok(any(auto.starting_at(any(0)).interrupt_every(any(ScrollInterval::Pixels16))))
}

fn always<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>>(
    lcd: &mut Ra8816<B, M, T>,
) -> u32 {
    let mut delay = Opaque;
    let Some(bitmap) = common::bitmap() else { lcd_bench::measure::exit(false) };
    deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
        lcd.init(&mut Opaque, &mut delay);
        lcd.init(&mut NoResetPin, &mut delay);
        lcd.refresh(&mut delay);
        lcd.sleep(&mut delay);
        lcd.wake(&mut delay);
        lcd.software_reset(&mut delay);
        lcd.render(|canvas| {
            canvas.draw_bitmap(any(&bitmap), any(Point::new(67, 3)));
            Ok(())
        });
        lcd.hardware_clear(&mut delay);
        lcd.set_orientation(any(Rotation::Deg90));
        lcd.render(|canvas| TestPicture.draw(canvas));
        lcd.set_window(any(Rectangle::new(Point::zero(), Size::new(16, 16))));
        lcd.write_scroll_buffer(any(LEFT), any(&bitmap));
        lcd.set_orientation(any(Rotation::Deg0));
        lcd.set_wake_sources(any(WakeSources::KEY));
        lcd.set_display_on(any(true));
        lcd.set_contrast(any(12));
        lcd.set_v0_millivolts(any(8_000));
        lcd.set_ratio(any(Ratio::X5_0));
        lcd.set_bias(any(Bias::OneSixth));
        lcd.set_waveform(any(Waveform::TypeB));
        lcd.set_booster_clock(any(BoosterClock::Half));
        lcd.set_drive_current(any(DriveCurrent::Low));
        lcd.set_supply(any(Supply::Internal));
        lcd.set_icon(any(1), any(true));
        lcd.set_window(any(LINE));
        lcd.set_scroll(any(Scroll::new(LEFT)), any(1));
        auto_scroll().map(|auto| lcd.start_auto_scroll(auto));
        lcd.set_auto_scroll_paused(any(true));
        lcd.write_scroll_buffer(any(LEFT), any(&bitmap));
        lcd.stop_scroll();
        lcd.set_inverse(any(true));
        lcd.set_inverse_area(any(Area::Window));
        lcd.set_blink(any(true));
        lcd.set_blink_area(any(Area::Window));
        lcd.set_blink_frames(any(8));
        lcd.set_interrupts(any(Interrupts::all()));
        lcd.clear_interrupts(any(Interrupts::all()));
        lcd.read_interrupts();
        lcd.set_key_scan(any(KeyScan::AUTOMATIC));
        lcd.read_key_event();
        lcd.set_key_scan(any(KeyScan::Manual(ScanPeriod::Ms1)));
        lcd.read_keys(&mut delay).map(|keys| keys.iter().map(any).count());
        lcd.set_io_outputs(any(1));
        lcd.set_io_levels(any(1));
        lcd.set_io_direction(any(1), any(Direction::Output));
        lcd.set_io_level(any(1), any(PinState::High));
        lcd.read_io_levels();
        lcd.start_backlight(any(2));
        lcd.stop_backlight();
        lcd.send_raw_register(any(0), any(0));
        lcd.send_raw_data(any(&[0]));
        lcd.read_raw_register(any(7));
        lcd.read_ram(any(0), any(0), any(&mut [0; 2]));
        lcd.read_user_glyph(any(0));
        (lcd.config(), lcd.power_state(), lcd.orientation(), lcd.io_levels());
    }
}

fn with_frame<B: ReadInterface, M: WholeFrame<Layout = Rows>, T: TextMode<B>>(
    lcd: &mut Ra8816<B, M, T>,
) -> u32 {
    let deepest = deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
        lcd.flush();
        common::bitmap().map(|bitmap| lcd.draw_bitmap(&bitmap, any(Point::new(67, 3))));
        lcd.pixel(any(Point::zero()));
    };
    deepest.max(always(lcd)).max(common::draw(lcd, BinaryColor::On))
}

fn with_text<'t, B: ReadInterface, M: WholeFrame<Layout = Rows>, D>(
    lcd: &mut Ra8816<B, M, RomText<'t, D>>,
) -> u32
where
    RomText<'t, D>: TextMode<B>,
{
    let style = any(TextStyle::new(Font::Large)
        .bold()
        .inverse()
        .wrap(Wrap::Off)
        .substitute(Code::half_width(b'?')));
    let (text, mut marquee) = (any("A中\u{E000}"), any(Marquee::new("A中\u{E000}", style)));
    let deepest = deepest_of! { lcd, lcd.init(&mut Opaque, &mut Opaque);
        lcd.set_window(any(LINE));
        lcd.step_marquee(&mut marquee, any(16));
        auto_scroll().map(|auto| lcd.start_auto_scroll(auto));
        lcd.feed_marquee(&mut marquee);
        lcd.write_scroll_buffer_text(any(LEFT), text, style);
        lcd.draw_text(text, any(Point::zero()), style);
        lcd.read_text_into_frame();
        lcd.clear_text();
        lcd.clear_to_end_of_line();
        lcd.set_terminal_top(any(0));
        lcd.set_terminal_mode(any(true));
        lcd.write_text(any("A\t\n\n\n\nB"));
        lcd.write_text(any(gb2312!("中")));
        Code::full_width(any(0xD6D0)).map(|code| lcd.write_text(any(&[code][..])));
        lcd.write_fmt(format_args!("{}", common::Digits));
        lcd.measure_text(text, style);
        lcd.set_text_position(any(Point::zero()));
        lcd.set_text_style(style);
        lcd.set_user_glyph(any(0), any(&[1; 16]));
        lcd.set_cursor(any(Cursor::Steady { height: 1 }));
        lcd.home_cursor();
        (lcd.text_position(), lcd.text_style());
    };
    deepest.max(with_frame(lcd))
}

fn io_lines<B: ReadInterface>(lcd: Ra8816<B, Strip>) {
    let lcd = any(RefCell::new(lcd));
    any(IoLine::output(&lcd, any(1), any(PinState::High)).map(|mut line| line.toggle()).is_ok());
    any(IoLine::input(&lcd, any(2)).map(|mut line| line.is_low()).is_ok());
    any(lcd.into_inner().release());
}

fn audit() -> u32 {
    let (mut exact, mut single, mut strip): (Exact, Single, Strip) = Default::default();
    let mut text = TextMemory::new();

    let mut lcd = Ra8816::new(common::i2c(), config(), &mut exact).with_text(&mut text, Opaque);
    let mut deepest = with_text(&mut lcd);
    any(lcd.release_text());

    let lcd = Ra8816::new(common::parallel::<4>(), config(), &mut single);
    deepest = deepest.max(with_text(&mut lcd.with_text(&mut text, Opaque).with_busy_polling()));

    let mut lcd = Ra8816::new(common::serial::<1>(), config(), &mut strip)
        .with_io_lines(any(1), any(1))
        .with_key_scan(any(KeyScan::AUTOMATIC))
        .with_interrupts(any(Interrupts::KEY))
        .with_wake_sources(any(WakeSources::KEY));
    deepest = deepest.max(always(&mut lcd));
    io_lines(lcd);
    deepest
}

lcd_bench::audited_main!("ra8816", audit());
