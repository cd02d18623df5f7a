//! Drawing text: pixel for pixel as embedded-graphics draws the same font.

use std::fmt::Write;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_assets::{BitmapFont, FontStyle, TextAlign, font};
use lcd_common::mono::{Canvas, Exact, Pages, Rows, Single, Surface, View, WholeFrame};

use crate::sample::{FONTS, Sample};
use crate::screens::{Grid, PANEL, Scene, assert_on_every_screen};

static SLANTED: BitmapFont = font!("tests/files/slanted.bdf", chars = " fijmÉ");

/// A sample, drawn by `draw_string` or by `write!`.
#[derive(Debug)]
struct Drawn(Sample, bool);

impl Scene for Drawn {
    fn draw(&self, canvas: &mut Canvas<impl Surface>) {
        let Self(sample, is_written) = self;
        if *is_written {
            sample.write_to(canvas.string_writer(sample.position, sample.style()));
        } else {
            let next = canvas.draw_string(&sample.text, sample.position, sample.style());
            let expected = sample.draw_with_embedded_graphics(&mut Grid::blank(Size::new(1, 1)));
            assert_eq!(next, expected, "the next position after {sample:?}");
        }
    }

    fn draw_expected(&self, grid: &mut Grid) {
        self.0.draw_with_embedded_graphics(grid);
    }
}

#[test]
fn every_screen_shows_what_embedded_graphics_draws() {
    let mut rng = Rng::with_seed(1);
    for round in 0..240 {
        assert_on_every_screen(&Drawn(Sample::random(&mut rng, PANEL), round % 3 == 0));
    }
}

#[test]
fn any_target_shows_what_embedded_graphics_draws() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let sample = Sample::random(&mut rng, PANEL);
        let [mut drawn, mut written, mut expected] = [(); 3].map(|()| Grid::speckled(PANEL));
        // A target's coordinates need not start at zero.
        let shift = Point::new(9, 7);
        let Ok(next) =
            sample.style().draw(&mut drawn.translated(shift), &sample.text, sample.position);
        sample.write_to(sample.style().writer(&mut written.translated(shift), sample.position));
        assert_eq!(next, sample.draw_with_embedded_graphics(&mut expected.translated(shift)));
        assert_eq!((&drawn, &written), (&expected, &expected), "{sample:?}");
    }
}

#[test]
fn text_measures_as_in_embedded_graphics() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let mut sample = Sample::random(&mut rng, PANEL);
        // embedded-graphics leaves an empty first or last line out of its box.
        sample.text = format!("<{}>", sample.text);
        let (style, expected) = (sample.style(), sample.mono_text().bounding_box());
        assert_eq!(style.bounding_box(&sample.text, sample.position), expected, "{sample:?}");
        assert_eq!(style.measure(&sample.text), expected.size);
        let (first, rest) = sample.text.split_at(1);
        assert_eq!(style.measure_fmt(format_args!("{first}{rest}")), Ok(expected.size));
    }
    assert_eq!(FontStyle::new(&SLANTED).measure("im\r\nf j\n"), Size::new(12, 15));
    assert_eq!(FontStyle::new(&FONTS[0].0).measure("ab\r\n"), Size::new(8, 12));
}

#[test]
fn the_builder_gives_the_usual_colours() {
    use BinaryColor::{Off, On};
    let plain = FontStyle::new(&SLANTED);
    assert_eq!(plain, plain.colors(On, None));
    assert_eq!(plain.opaque(), plain.colors(On, Some(Off)));
    assert_eq!(plain.inverse(), plain.colors(Off, Some(On)));
    assert_eq!(plain.inverse().opaque(), plain.inverse());
}

/// `fjÉ` over `mi` in the slanted font, as its file draws them. `-` is the background.
const SLANTED_ART: [&str; 11] = [
    "       #     ",
    " --#####-    ",
    " -##-##--    ",
    " ###-#---    ",
    " -##-###-    ",
    " --#-----    ",
    " ##----------",
    " ----------#-",
    " #########-#-",
    " #---#---#-#-",
    " ------------",
];

#[derive(Debug)]
struct Slanted(Point);

impl Slanted {
    fn write(writer: &mut impl Write) {
        let [f, j, i] = ['f', 'j', 'i'];
        write!(writer, "{f}{j}É\r\nm{i}").unwrap();
    }
}

impl Scene for Slanted {
    fn draw(&self, canvas: &mut Canvas<impl Surface>) {
        let style = FontStyle::new(&SLANTED).opaque();
        if self.0.x % 2 == 0 {
            canvas.draw_string("fjÉ\nmi", self.0, style);
        } else {
            Self::write(&mut canvas.string_writer(self.0, style));
        }
    }

    fn draw_expected(&self, grid: &mut Grid) {
        for (row, y) in SLANTED_ART.iter().zip(-1..) {
            let dots = row.chars().zip(-1..).filter(|&(dot, _)| dot != ' ');
            let Ok(()) = grid.draw_iter(
                dots.map(|(dot, x)| Pixel(self.0 + Point::new(x, y), (dot == '#').into())),
            );
        }
    }
}

#[test]
fn dots_that_reach_out_of_their_cells_survive_the_backgrounds() {
    for offset in -7..20 {
        let scene = Slanted(Point::new(offset, offset));
        assert_on_every_screen(&scene);
        let [mut shown, mut expected] = [(); 2].map(|()| Grid::speckled(PANEL));
        Slanted::write(&mut FontStyle::new(&SLANTED).opaque().writer(&mut shown, scene.0));
        scene.draw_expected(&mut expected);
        assert_eq!(shown, expected);
    }
}

#[test]
fn one_write_goes_on_where_the_last_ended() {
    let style = FontStyle::new(&FONTS[0].0);
    let [mut written, mut expected] = [(); 2].map(|()| Grid::blank(PANEL));
    {
        let mut writer = style.writer(&mut written, Point::new(3, 2));
        write!(writer, "{:>3}", 7).unwrap();
        writer.write_char('%').unwrap();
        writeln!(writer).unwrap();
        write!(writer, "{:.1}", 2.25_f32).unwrap();
    }
    let Ok(_) = style.draw(&mut expected, "  7%\n2.2", Point::new(3, 2));
    assert_eq!(written, expected);
}

#[test]
fn a_colour_display_gets_each_pixel_once() {
    // The mock panics if a pixel is drawn twice, which on a display without a frame would flicker.
    let mut display = MockDisplay::new();
    let style = FontStyle::new(&FONTS[0].0).colors(Rgb565::RED, Some(Rgb565::BLUE));
    let Ok(_) = style.draw(&mut display, "T", Point::new(1, 0));
    display.assert_pattern(&[" RRRB", " BRBB", " BRBB", " BRBB", " BRBB", " BBBB"]);
}

#[test]
fn an_error_of_the_target_ends_the_text() {
    struct Broken;

    impl OriginDimensions for Broken {
        fn size(&self) -> Size {
            PANEL
        }
    }

    impl DrawTarget for Broken {
        type Color = BinaryColor;
        type Error = &'static str;

        fn draw_iter<I>(&mut self, _: I) -> Result<(), &'static str> {
            Err("broken")
        }
    }

    for style in
        [FontStyle::new(&SLANTED), FontStyle::new(&SLANTED).opaque().align(TextAlign::Right)]
    {
        assert_eq!(style.draw(&mut Broken, "m", Point::new(20, 0)), Err("broken"));
        assert!(write!(style.writer(&mut Broken, Point::new(20, 0)), "{}", 1 + 1).is_err());
    }
}

#[test]
fn text_at_the_ends_of_the_number_range_draws_nothing() {
    #[derive(Debug)]
    struct Far(Point, TextAlign);

    impl Scene for Far {
        fn draw(&self, canvas: &mut Canvas<impl Surface>) {
            let everything =
                Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new(u32::MAX, u32::MAX));
            let style = FontStyle::new(&SLANTED)
                .inverse()
                .align(self.1)
                .line_spacing(i8::MAX)
                .clip(everything);
            canvas.draw_string("jfm\nÉ", self.0, style);
            Slanted::write(&mut canvas.string_writer(self.0, style));
            let Ok(_) = style.draw(canvas, "jfm\nÉ", self.0);
            assert_eq!(style.bounding_box("m", self.0).size, Size::new(10, 5));
        }

        fn draw_expected(&self, _: &mut Grid) {}
    }

    for far in [i32::MIN, i32::MIN + 1, -65_536, 256, 65_536, i32::MAX - 4, i32::MAX] {
        assert_on_every_screen(&Far(Point::new(far, 3), TextAlign::Right));
        assert_on_every_screen(&Far(Point::new(3, far), TextAlign::Left));
    }
}

#[test]
fn the_same_text_again_leaves_nothing_to_send() {
    fn check<M: WholeFrame + Default>(style: FontStyle<'_>) {
        let (mut memory, view) = (M::default(), View::new(45, 29));
        let mut lines_to_send = || {
            Canvas::new(&mut memory, view).draw_string("Bg_ 1|", Point::new(3, 5), style);
            let mut count = 0;
            while let Some(line) = memory.begin_line(0) {
                count += usize::from(
                    memory.first_run(line, 0..45, lcd_common::plan::Planner::new(2, 1)).is_some(),
                );
                memory.end_line(line, true);
            }
            count
        };
        assert!(lines_to_send() > 0);
        assert_eq!(lines_to_send(), 0);
    }
    for style in [FontStyle::new(&FONTS[1].0).opaque(), FontStyle::new(&FONTS[4].0).inverse()] {
        check::<Exact<Pages, 45, 4>>(style);
        check::<Single<Pages, 45, 4>>(style);
        check::<Single<Rows, 6, 29>>(style);
    }
}
