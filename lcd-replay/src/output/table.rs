//! A segment chip's dots as a table in the terminal.

use std::collections::BTreeMap;
use std::fmt::Write;

use anstyle::RgbColor;

use crate::chips::Table;

/// The SEG lines in one block, so that it fits a terminal of 100 columns.
const BLOCK: usize = 30;

pub fn text(table: &Table) -> String {
    let marks = table.rows.iter().flatten().filter_map(|cell| cell.mark);
    let legend: BTreeMap<char, &str> = marks.filter(|mark| mark.0 != '#').collect();
    let mut blocks = Vec::new();
    for first in (0..table.segs()).step_by(BLOCK) {
        let segs = first..table.segs().min(first + BLOCK);
        let width = if table.segs() > 100 { 4 } else { 3 };
        let mut block = String::from("SEG ");
        for seg in segs.clone() {
            let _ = write!(block, "{:width$}", usize::from(table.first_seg) + seg);
        }
        for (com, row) in table.rows.iter().enumerate() {
            let _ = write!(block, "\nCOM{com}");
            for cell in &row[segs.clone()] {
                let letter = cell.mark.map_or('.', |mark| mark.0);
                let _ = match cell.rgb {
                    [red, green, blue] if legend.contains_key(&letter) => {
                        let is_bright =
                            3 * u32::from(red) + 6 * u32::from(green) + u32::from(blue) > 1280;
                        let ink =
                            if is_bright { RgbColor(0, 0, 0) } else { RgbColor(255, 255, 255) };
                        let style = ink.on(RgbColor(red, green, blue));
                        write!(block, "{:1$}{style}{letter}{style:#}", "", width - 1)
                    }
                    _ => write!(block, "{letter:>width$}"),
                };
            }
        }
        blocks.push(block + "\n");
    }
    if !legend.is_empty() {
        let names: Vec<_> =
            legend.iter().map(|(letter, name)| format!("{letter} {name}")).collect();
        blocks.push(names.join(", ") + "\n");
    }
    blocks.join("\n")
}
