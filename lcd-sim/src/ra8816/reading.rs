//! The other way to read each point that the datasheet leaves open.

/// A way in which a real RA8816 may differ from the model. Nobody knows which of these are true.
///
/// Give one to [`Module::with_reading`](super::Module::with_reading) to see what your firmware
/// would do on such a chip. Each says what happens in place of the model's [usual reading](super#readings).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reading {
    /// SDIR mirrors over all 144 segments, whatever the width in 02h: pad n shows column 143 - n.
    MirrorOverAllSegments,
    /// An I2C transaction carries one byte of memory. Further ones are lost, or read as FFh.
    I2cOneMemoryByte,
    /// A 4-bit bus carries the low nibble first.
    LowNibbleFirst,
    /// Each memory read gives the byte that the read before it fetched.
    DummyMemoryRead,
    /// A user glyph is sent row by row, the left byte first.
    GlyphRowByRow,
    /// Reads of 18h have a position of their own, which a write of 17h does not reset.
    GlyphReadRunsOn,
    /// 0Bh holds the window's height, not the height - 1.
    WindowHeightAsIs,
    /// A manual offset must be less than the window's own length, even when the buffer takes part.
    /// A larger one moves nothing.
    OffsetWithinWindow,
    /// The offset in 0Ch moves the picture vertically only while SCR_MD is 1.
    ScrollModeChoosesAxis,
    /// Scrolling moves the window's RAM, so the picture stays shifted when the scroll ends.
    ScrollMovesRam,
    /// The scroll buffers' addresses name the same RAM however far an automatic scroll has come.
    FixedScrollBuffer,
    /// A write to the icon row is lost during an automatic scroll.
    IconsLockedWhileScrolling,
    /// MCLR leaves the scroll buffers as they are.
    ClearSparesBuffers,
    /// A key that wakes the chip is not reported until it is pressed again.
    WakingKeyIsLost,
    /// The first byte of a two-byte code waits for its second through any change of mode.
    HalfCodeSurvivesModeChange,
    /// The manual scan reads a pressed key as 1.
    PressedKeyReadsHigh,
    /// The manual scan needs one scan period to follow a newly chosen strobe. Until then 07h
    /// reads as it would with the old one.
    StrobeChangeTakesAScan,
    /// Writing 1 to a flag of 0Fh sets it.
    WritingOneSetsFlag,
    /// Addresses beside and below a panel smaller than 144x64 wrap round to the visible RAM.
    HiddenRamAliases,
    /// A write of 16h does not restart an EL timer that is running.
    BacklightTimerRunsOn,
}

/// A set of [`Reading`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Readings(u32);

impl Readings {
    pub const USUAL: Self = Self(0);

    pub const fn with(self, reading: Reading) -> Self {
        Self(self.0 | 1 << reading as u32)
    }

    pub fn has(self, reading: Reading) -> bool {
        self.with(reading) == self
    }
}
