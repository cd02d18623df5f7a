//! Standard output, with colour and wrapped lines on a terminal and with neither in a pipe.

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

const WIDTH: usize = 100;

pub const PLAIN: Style = Style::new().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();

pub struct Page {
    pub out: BufWriter<AutoStream<io::Stdout>>,
    wraps: bool,
}

impl Page {
    pub fn new() -> Self {
        let is_terminal = io::stdout().is_terminal();
        let colors = if is_terminal { ColorChoice::Auto } else { ColorChoice::Never };
        Self { out: BufWriter::new(AutoStream::new(io::stdout(), colors)), wraps: is_terminal }
    }

    pub fn heading(&mut self, style: Style, text: impl Display) -> io::Result<()> {
        writeln!(self.out, "\n{style}{text}{style:#}")
    }

    /// Prints `text` after `lead`, and its further lines below its first.
    pub fn item(&mut self, lead: &str, text: &str) -> io::Result<()> {
        let indent = " ".repeat(lead.len());
        let options = textwrap::Options::new(if self.wraps { WIDTH } else { usize::MAX })
            .initial_indent(lead)
            .subsequent_indent(&indent)
            .word_splitter(textwrap::WordSplitter::NoHyphenation)
            .break_words(false);
        writeln!(self.out, "{}", textwrap::fill(text, options))
    }
}
