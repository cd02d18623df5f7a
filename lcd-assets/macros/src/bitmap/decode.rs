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
        Ok(ImageFormat::Pnm) => decode_as(ImageFormat::Pnm, &file.bytes),
        Ok(other) => {
            Err(format!("this is a {} file: {FORMATS}", other.extensions_str()[0].to_uppercase()))
        }
        // An editor may have put a byte-order mark or blank lines before a format that is text.
        Err(_) => match file.text().trim_start() {
            text if text.starts_with("P1") => decode_as(ImageFormat::Pnm, text.as_bytes()),
            text if text.contains("_width") => xbm::decode(text),
            _ => Err(format!("this is no picture in a known format: {FORMATS}")),
        },
    }
}

fn decode_as(format: ImageFormat, bytes: &[u8]) -> Result<GrayAlphaImage, String> {
    let damaged = |error| format!("the file is damaged or of a kind that cannot be read: {error}");
    let decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    size::check(width, height)?;
    Ok(DynamicImage::from_decoder(decoder).map_err(damaged)?.into_luma_alpha8())
}
