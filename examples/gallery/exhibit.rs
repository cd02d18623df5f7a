//! One chip's part of the gallery, and how it is shown.

use std::error::Error;
use std::io::{IsTerminal, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};
use lcd_sim::{Board, Picture, Traffic};

/// An exhibit, or why the input cannot be shown.
pub type Outcome<T = Exhibit> = Result<T, Box<dyn Error>>;

/// What a driver did to its model.
pub struct Exhibit {
    /// The chip, the module and the bus.
    pub title: &'static str,
    /// The board, with a trace that starts at power-up.
    pub board: Board,
    /// The final screen, for the terminal.
    pub terminal: String,
    /// The final screen, for the PNG.
    pub picture: Picture,
    /// The traffic of the first frame after `init`.
    pub first_frame: Traffic,
    /// What the small update changed.
    pub update_name: &'static str,
    /// Its traffic.
    pub update: Traffic,
}

impl Exhibit {
    /// Prints the screen and writes its files. Fails if the driver broke a rule of the chip.
    pub fn present(&self, chip: &str, out: &Path) -> Outcome<()> {
        let (png, vcd) = (out.join(format!("{chip}.png")), out.join(format!("{chip}.vcd")));
        std::fs::create_dir_all(out)
            .and_then(|()| self.picture.save_png(&png))
            .and_then(|()| self.board.save_vcd(&vcd))
            .map_err(|error| format!("cannot write to {}: {error}", out.display()))?;

        // Colour glass comes with escape codes, which a file or a pipe must not get.
        let stdout = std::io::stdout().lock();
        let colors = if stdout.is_terminal() { ColorChoice::Auto } else { ColorChoice::Never };
        let mut terminal = AutoStream::new(stdout, colors);
        writeln!(terminal, "{}\n{}", self.title, self.terminal.trim_end())?;
        for (name, traffic) in [("first frame", self.first_frame), (self.update_name, self.update)]
        {
            writeln!(
                terminal,
                "{name}: {} bytes, {:.1?} on the bus",
                traffic.bytes(),
                traffic.bus_time()
            )?;
        }
        writeln!(terminal, "wrote {} and {}\n", png.display(), vcd.display())?;

        let reports: Vec<String> = self.board.reports().iter().map(ToString::to_string).collect();
        if reports.is_empty() { Ok(()) } else { Err(reports.join("\n").into()) }
    }
}
