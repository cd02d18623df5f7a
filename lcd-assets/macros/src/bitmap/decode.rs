//! Turns a file of any of the formats into shades of grey.

use std::io::Cursor;

use image::{DynamicImage, GrayAlphaImage, ImageDecoder, ImageFormat, ImageReader};

use super::{size, xbm};
use crate::file::File;

const FORMATS: &str = "save it as PNG, BMP, PBM or XBM";

/// The format is told by the content, since a file's name often lies.
pub fn decode(file: &File) -> Result<GrayAlphaImage, String> {
    match image::guess_format(&file.bytes) {
        Ok(format @ (ImageFormat::Png | ImageFormat::Bmp)) => decode_as(format, &file.bytes),
        Ok(ImageFormat::Pnm) if file.bytes.starts_with(b"P1") => decode_plain_pbm(&file.text()),
        Ok(ImageFormat::Pnm) => decode_as(ImageFormat::Pnm, &file.bytes),
        Ok(other) => {
            Err(format!("this is a {} file: {FORMATS}", other.extensions_str()[0].to_uppercase()))
        }
        // An editor may have put a byte-order mark or blank lines before a format that is text.
        Err(_) => match file.text().trim_start() {
            text if text.starts_with("P1") => decode_plain_pbm(text),
            text if text.contains("_width") => xbm::decode(text),
            _ => Err(format!("this is no picture in a known format: {FORMATS}")),
        },
    }
}

/// Netpbm takes a comment anywhere in such a file, and the `image` crate only before the size.
fn decode_plain_pbm(text: &str) -> Result<GrayAlphaImage, String> {
    let lines: Vec<_> = text.lines().filter_map(|line| line.split('#').next()).collect();
    decode_as(ImageFormat::Pnm, lines.join("\n").as_bytes())
}

fn decode_as(format: ImageFormat, bytes: &[u8]) -> Result<GrayAlphaImage, String> {
    let damaged = |error| format!("the file is damaged or of a kind that cannot be read: {error}");
    let decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    size::check(width, height)?;
    // A raw PBM's header ends in one white space character, so the LF of a CRLF would be read as dots.
    let header_length = bytes.len().saturating_sub((width.div_ceil(8) * height) as usize);
    if let ([header @ .., b'\r', b'\n'], dots) = bytes.split_at(header_length) {
        if header.starts_with(b"P4") {
            return decode_as(format, &[header, b" ", dots].concat());
        }
    }
    Ok(DynamicImage::from_decoder(decoder).map_err(damaged)?.into_luma_alpha8())
}
