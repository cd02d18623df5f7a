//! Reads an X bitmap, which is C source: two `#define`s and an array.

use image::{GrayAlphaImage, LumaA};

use super::size;

/// A set bit is black, and the others are white.
pub fn decode(source: &str) -> Result<GrayAlphaImage, String> {
    let source = without_comments(source);
    let (header, rest) = source.split_once('{').ok_or("the XBM file has no array")?;
    let (array, _) =
        rest.split_once('}').ok_or("the XBM file is cut short: its array has no end")?;
    let (width, height) = (defined(header, "_width")?, defined(header, "_height")?);
    size::check(width, height)?;

    // The format of X10, which GIMP still offers, has 16 dots in a number.
    let bits = if header.split_whitespace().any(|word| word == "short") { 16 } else { 8 };
    let words = array
        .split(|letter: char| letter == ',' || letter.is_whitespace())
        .filter(|word| !word.is_empty());
    let numbers = words
        .map(|word| {
            number(word)
                .filter(|number| number >> bits == 0)
                .ok_or_else(|| format!("`{word}` in the array is no number of {bits} bits"))
        })
        .collect::<Result<Vec<_>, _>>()?;
    let stride = width.div_ceil(bits);
    if numbers.len() != (stride * height) as usize {
        return Err(format!(
            "the array has {} numbers, and {width}x{height} pixels need {}",
            numbers.len(),
            stride * height
        ));
    }
    Ok(GrayAlphaImage::from_fn(width, height, |x, y| {
        let is_black = numbers[(y * stride + x / bits) as usize] >> (x % bits) & 1 != 0;
        LumaA([if is_black { 0 } else { 255 }, 255])
    }))
}

/// The value of the first name in `header` that has this `ending`.
fn defined(header: &str, ending: &str) -> Result<u32, String> {
    let mut words = header.split_whitespace().skip_while(|word| !word.ends_with(ending));
    words
        .nth(1)
        .and_then(number)
        .ok_or_else(|| format!("the XBM file lacks a line `#define NAME{ending} NUMBER`"))
}

fn number(word: &str) -> Option<u32> {
    match word.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => u32::from_str_radix(digits, 16).ok(),
        Some(("0b" | "0B", digits)) => u32::from_str_radix(digits, 2).ok(),
        // As in C, a leading zero means octal.
        _ => u32::from_str_radix(word, if word.starts_with('0') { 8 } else { 10 }).ok(),
    }
}

fn without_comments(mut source: &str) -> String {
    let mut code = String::new();
    while let Some((before, after)) = source.split_once('/') {
        code.extend([before, " "]);
        source = match after.split_at_checked(1) {
            Some(("*", comment)) => comment.split_once("*/").map_or("", |(_, rest)| rest),
            Some(("/", comment)) => comment.split_once('\n').map_or("", |(_, rest)| rest),
            _ => after,
        };
    }
    code + source
}
