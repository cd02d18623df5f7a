#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod config;
mod effects;
mod failure;
mod flags;
mod io_line;
mod key_tracker;
mod keypad;
mod layers;
mod linked;
mod panel;
mod register;
mod settings;
mod state;
mod text;
pub mod timing;
mod values;
mod window;

pub use blocking::{Ra8816, TextMode};
pub use config::{Config, ConfigBuilder};
pub use effects::{Area, AutoScroll, Scroll, ScrollDirection, ScrollInterval};
pub use flags::{Interrupts, WakeSources};
pub use io_line::{IoLine, IoLineError};
pub use keypad::{Debounce, Key, KeyEvent, KeyScan, Keys, ScanPeriod};
pub use layers::{NoText, Polled, RomText};
pub use lcd_common::blocking::Lcd;
pub use lcd_common::mono::{
    Bitmap, BitmapFont, Blend, Canvas, FontStyle, Memory, Orientation, Rotation, Rows, Surface,
    TestPicture, TextAlign, WholeFrame,
};
pub use lcd_common::power::{NoResetPin, PowerState, ResetPin};
pub use lcd_common::{Error, InvalidValue, Order, checked, gpio};
#[doc(hidden)]
pub use text::encoded as __private;
pub use text::{
    Code, Cursor, Encoded, Font, Marquee, Rom, Text, TextError, TextMemory, TextStyle, Wrap,
};
pub use values::{Bias, BoosterClock, DriveCurrent, IconOrder, Mirror, Ratio, Supply, Waveform};

/// The buses that this chip has, and the traits for bringing your own.
pub mod bus {
    pub use lcd_common::blocking::{
        BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead,
    };
    #[cfg(feature = "display-interface")]
    pub use lcd_common::bus::DisplayInterface;
    pub use lcd_common::bus::{
        BitFrame, Bus, I2c, Kind, Parallel, ParallelPins, ParallelTiming, Readable, Serial,
        SerialPins, SerialTiming, WriteOnly, shape,
    };

    pub use crate::blocking::{Interface, ReadInterface};
}

/// Two frames, so that `flush` sends the fewest bytes possible. A cell is eight pixels wide.
pub type Exact<const CELLS: usize = 16, const ROWS: usize = 64> =
    lcd_common::mono::Exact<Rows, CELLS, ROWS>;

/// One frame. `flush` sends the bytes that drawing has changed. A cell is eight pixels wide.
pub type Single<const CELLS: usize = 16, const ROWS: usize = 64> =
    lcd_common::mono::Single<Rows, CELLS, ROWS>;

/// No frame. `render` draws the scene once for each `ROWS` pixel rows, and sends all of it.
pub type Strip<const CELLS: usize = 16, const ROWS: usize = 8> =
    lcd_common::mono::Strip<Rows, CELLS, ROWS>;
