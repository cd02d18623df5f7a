//! The frame, and the ROM text that may lie over it.

use core::ops::Range;

use lcd_common::mono::{Memory, Rows, Surface};

use crate::text::TextMemory;

/// Marks a driver without ROM text, which spends neither RAM nor flash on it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NoText;

/// Marks a driver with ROM text, and holds what [`with_text`](crate::Ra8816::with_text) was given.
#[derive(Debug)]
pub struct RomText<'t, D> {
    pub(crate) memory: &'t mut TextMemory,
    pub(crate) delay: D,
}

/// The delay of a driver that [polls the busy flag](crate::Ra8816::with_busy_polling).
#[derive(Debug)]
pub struct Polled<D>(pub(crate) D);

impl<D> Polled<D> {
    /// Gives back the delay.
    pub fn release(self) -> D {
        self.0
    }
}

/// A frame and its text. Drawing on the pair uncovers the frame wherever it lands.
#[derive(Debug)]
pub struct Layers<'m, M, T> {
    pub(crate) frame: &'m mut M,
    pub(crate) text: T,
}

/// What lies over the frame: [`NoText`] or [`RomText`].
pub trait Overlay: Sized {
    /// What drawing goes through. Without text it is the frame itself, at full speed.
    type Surface<'m, M: Memory<Layout = Rows> + 'm>: Surface<Layout = Rows>;

    fn surface<'a, 'm, M: Memory<Layout = Rows>>(
        layers: &'a mut Layers<'m, M, Self>,
    ) -> &'a mut Self::Surface<'m, M>;

    fn memory(&mut self) -> Option<&mut TextMemory>;
}

impl Overlay for NoText {
    type Surface<'m, M: Memory<Layout = Rows> + 'm> = M;

    #[inline(always)]
    fn surface<'a, M: Memory<Layout = Rows>>(layers: &'a mut Layers<'_, M, Self>) -> &'a mut M {
        layers.frame
    }

    #[inline(always)]
    fn memory(&mut self) -> Option<&mut TextMemory> {
        None
    }
}

impl<D> Overlay for RomText<'_, D> {
    type Surface<'m, M: Memory<Layout = Rows> + 'm> = Layers<'m, M, Self>;

    #[inline(always)]
    fn surface<'a, 'm, M: Memory<Layout = Rows>>(
        layers: &'a mut Layers<'m, M, Self>,
    ) -> &'a mut Layers<'m, M, Self> {
        layers
    }

    #[inline(always)]
    fn memory(&mut self) -> Option<&mut TextMemory> {
        Some(self.memory)
    }
}

impl<M: Memory<Layout = Rows>, D> Surface for Layers<'_, M, RomText<'_, D>> {
    type Layout = Rows;
    const TRACKS_EACH_WRITE: bool = M::TRACKS_EACH_WRITE;

    fn held_lines(&self) -> Range<usize> {
        self.frame.held_lines()
    }

    fn line(&self, line: usize) -> &[u8] {
        self.frame.line(line)
    }

    #[inline(always)]
    fn update(
        &mut self,
        line: usize,
        span: Range<usize>,
        mut change: impl FnMut(u8) -> Option<u8>,
    ) {
        // Only the bytes that were reached count: the colours may run out, or a strip lie elsewhere.
        let mut drawn = span.start..span.start;
        self.frame.update(line, span, |byte| {
            change(byte).inspect(|_| drawn.end = drawn.end.wrapping_add(1))
        });
        self.text.memory.uncover(line, drawn);
    }

    #[inline(always)]
    fn put(&mut self, line: usize, index: usize, mask: u8, bits: u8) {
        self.fill(line, index..index.wrapping_add(1), mask, bits);
    }

    fn fill(&mut self, line: usize, span: Range<usize>, mask: u8, bits: u8) {
        self.frame.fill(line, span.clone(), mask, bits);
        if self.frame.held_lines().contains(&line) {
            self.text.memory.uncover(line, span);
        }
    }

    fn blank(&mut self) {
        self.frame.blank();
        self.text.memory.uncover_rows(self.frame.held_lines());
    }
}
