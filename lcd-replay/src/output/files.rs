//! The picture and the RAM as files.

use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result};
use lcd_sim::Screen;

use super::raster::Raster;
use crate::chips::View;

/// The format allows lines of 70 characters.
const DOTS_A_LINE: u32 = 35;

pub fn write_png(path: &Path, view: &View) -> Result<()> {
    let png = match view {
        View::Matrix(screen) => screen.picture().to_png()?,
        View::Segments(_) => encode(&Raster::of(view))?,
    };
    write(path, &png)
}

fn encode(raster: &Raster) -> Result<Vec<u8>> {
    let mut png = Vec::new();
    let mut encoder = png::Encoder::new(&mut png, raster.width as u32, raster.height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(raster.palette.as_flattened());
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&raster.pixels)?;
    writer.finish()?;
    Ok(png)
}

/// Writes a plain PBM, in which each line of RAM starts a line of text.
pub fn write_pbm(path: &Path, ram: &Screen) -> Result<()> {
    let mut pbm = format!("P1\n{} {}\n", ram.width(), ram.height());
    for y in 0..ram.height() {
        for x in 0..ram.width() {
            let ends_line = x + 1 == ram.width() || (x + 1) % DOTS_A_LINE == 0;
            write!(pbm, "{}{}", u8::from(ram.pixel(x, y)), if ends_line { '\n' } else { ' ' })?;
        }
    }
    write(path, pbm.as_bytes())
}

fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    std::fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}
