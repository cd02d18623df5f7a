//! Comparing with an expected or stored picture.

use std::fmt;
use std::path::Path;

use tiny_skia::Pixmap;

use super::bezel::opaque;
use super::image::Picture;
use super::screen::{Screen, points};

/// Set this environment variable to 1 to store the pictures instead of comparing them.
const UPDATE: &str = "LCD_SIM_UPDATE";
/// Anti-aliasing rounds differently from one CPU to another.
const TOLERANCE: u8 = 3;

/// How a picture differs from the expected one, or why that one could not be read. Print it to see.
#[derive(Clone, PartialEq, Eq)]
pub struct Mismatch(String);

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

// `unwrap` and a test's `?` print through Debug, where the difference must stay readable.
impl fmt::Debug for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Mismatch {}

impl Screen {
    /// Compares the dots and icons. The error draws the difference.
    pub fn compare(&self, expected: &Screen) -> Result<(), Mismatch> {
        same_size((self.width(), self.height()), (expected.width(), expected.height()))?;
        if self == expected {
            return Ok(());
        }
        let icons = self.has_icon_row() || expected.has_icon_row();
        let mark =
            |shown, wanted| ['.', '+', '-', '#'][usize::from(shown) + 2 * usize::from(wanted)];
        let mut map = String::new();
        for y in 0..self.height() {
            map += &format!("\n{y:4} ");
            map.extend((0..self.width()).map(|x| mark(self.pixel(x, y), expected.pixel(x, y))));
        }
        if icons {
            map += "\nicon ";
            map.extend((0..self.width()).map(|x| mark(self.icon(x), expected.icon(x))));
        }
        let (extra, missing) = (map.matches('+').count(), map.matches('-').count());
        Err(Mismatch(format!("the screen differs: {extra} extra (+), {missing} missing (-){map}")))
    }

    /// Compares the dots with a black-and-white PNG that has one pixel for each; an icon row comes last.
    /// Contrast and backlight play no part.
    ///
    /// With `LCD_SIM_UPDATE=1` in the environment, it writes that file instead.
    pub fn compare_with_png(&self, path: impl AsRef<Path>) -> Result<(), Mismatch> {
        let (width, height) = (self.width(), self.height());
        let rows = height + u32::from(self.has_icon_row());
        let plain = image(width, rows, |x, y| {
            let lit = if y < height { self.pixel(x, y) } else { self.icon(x) };
            [if lit { 0 } else { 255 }; 3]
        })?;
        plain.check_stored(path.as_ref(), |stored| {
            let dark = |x, y| stored.rgb(x, y).is_some_and(|[_, green, _]| green < 128);
            let icons = (0..width).filter(|_| rows > height).map(|x| dark(x, height)).collect();
            self.compare(&Screen::from_fn(width, height, dark).with_icons(icons))
        })
    }

    /// Asserts [`compare_with_png`](Self::compare_with_png).
    ///
    /// # Panics
    /// With the difference, if there is one.
    #[track_caller]
    pub fn assert_matches_png(&self, path: impl AsRef<Path>) {
        require(self.compare_with_png(path));
    }
}

impl Picture {
    /// Compares with a stored PNG. On a mismatch it writes `NAME.diff.png` beside it, with the
    /// differences in red.
    ///
    /// With `LCD_SIM_UPDATE=1` in the environment, it writes the stored file instead.
    pub fn compare_with_png(&self, path: impl AsRef<Path>) -> Result<(), Mismatch> {
        let path = path.as_ref();
        self.check_stored(path, |stored| {
            let differs = |x, y| {
                let [ours, theirs] = [self, stored].map(|picture| picture.on_black(x, y));
                ours.into_iter().zip(theirs).any(|(a, b)| a.abs_diff(b) > TOLERANCE)
            };
            let count = points(self.width(), self.height()).filter(|&(x, y)| differs(x, y)).count();
            if count == 0 {
                return Ok(());
            }
            let faded = |x, y| self.on_black(x, y).map(|channel| 160 + channel / 3);
            let diff = image(self.width(), self.height(), |x, y| {
                if differs(x, y) { [230, 0, 0] } else { faded(x, y) }
            })?;
            let diff_path = path.with_extension("diff.png");
            let shown = match diff.store(&diff_path) {
                Ok(()) => format!("they are red in {}", diff_path.display()),
                Err(why) => why.0,
            };
            Err(Mismatch(format!("{count} pixels differ; {shown}")))
        })
    }

    /// Asserts [`compare_with_png`](Self::compare_with_png).
    ///
    /// # Panics
    /// With the place of the difference picture, if there is a difference.
    #[track_caller]
    pub fn assert_matches_png(&self, path: impl AsRef<Path>) {
        require(self.compare_with_png(path));
    }

    fn on_black(&self, x: u32, y: u32) -> [u8; 3] {
        self.0.pixel(x, y).map_or([0; 3], |color| [color.red(), color.green(), color.blue()])
    }

    fn check_stored(
        &self,
        path: &Path,
        compare: impl FnOnce(&Self) -> Result<(), Mismatch>,
    ) -> Result<(), Mismatch> {
        if std::env::var_os(UPDATE).is_some_and(|value| value == "1") {
            return self.store(path);
        }
        let stored =
            Pixmap::load_png(path).map_err(|error| Mismatch(format!("cannot be read: {error}")));
        let result = stored.map(Self).and_then(|stored| {
            same_size((self.width(), self.height()), (stored.width(), stored.height()))?;
            compare(&stored)
        });
        result.map_err(|why| {
            Mismatch(format!(
                "{}: {why}\nIf the new picture is right, run again with {UPDATE}=1.",
                path.display()
            ))
        })
    }

    fn store(&self, path: &Path) -> Result<(), Mismatch> {
        let saved = path
            .parent()
            .map_or(Ok(()), std::fs::create_dir_all)
            .and_then(|()| self.save_png(path));
        saved.map_err(|error| Mismatch(format!("cannot write {}: {error}", path.display())))
    }
}

fn image(
    width: u32,
    height: u32,
    color: impl Fn(u32, u32) -> [u8; 3],
) -> Result<Picture, Mismatch> {
    let empty = || Mismatch(format!("a PNG cannot be {width}x{height}"));
    let mut pixmap = Pixmap::new(width, height).ok_or_else(empty)?;
    for (pixel, (x, y)) in pixmap.pixels_mut().iter_mut().zip(points(width, height)) {
        *pixel = opaque(color(x, y));
    }
    Ok(Picture(pixmap))
}

fn same_size(shown: (u32, u32), expected: (u32, u32)) -> Result<(), Mismatch> {
    if shown == expected {
        return Ok(());
    }
    Err(Mismatch(format!(
        "the size is {}x{}, but {}x{} was expected",
        shown.0, shown.1, expected.0, expected.1
    )))
}

#[track_caller]
fn require(result: Result<(), Mismatch>) {
    if let Err(mismatch) = result {
        panic!("{mismatch}");
    }
}
