//! Turns a block of 8x8 dots from rows into columns, or from columns into rows.

use crate::mono::Layout;

/// Eight bytes. They are held as words so that a Cortex-M0 can store them four at a time.
pub(super) type Block = [u32; 2];

/// Transposes the eight bytes that `next` gives.
///
/// The first byte of the result holds bit 7 of each of them, in the bit order of `L`. The second
/// byte holds their bits 6, and so on.
#[inline(always)]
pub(super) fn transpose<L: Layout>(mut next: impl FnMut() -> u8) -> Block {
    let (first, last) = ([next(), next(), next(), next()], [next(), next(), next(), next()]);
    // The highest byte of `high` ends up in bit 7 of every result.
    let (high, low) = if L::IS_PAGED {
        (u32::from_le_bytes(last), u32::from_le_bytes(first))
    } else {
        (u32::from_be_bytes(first), u32::from_be_bytes(last))
    };
    // Each of the four 4x4 squares is transposed, and then the two off the diagonal change places.
    let (high, low) = (transpose_squares(high), transpose_squares(low));
    let swap = (high ^ low >> 4) & 0x0F0F_0F0F;
    [(high ^ swap).to_be(), (low ^ swap << 4).to_be()]
}

/// The same bytes, last first. After `transpose`, that suits bytes whose first dot was in bit 0.
#[inline(always)]
pub(super) fn reversed([first, last]: Block) -> Block {
    [last.swap_bytes(), first.swap_bytes()]
}

/// Transposes the two 4x4 squares in four bytes: it exchanges single bits, then 2x2 squares.
#[inline(always)]
fn transpose_squares(mut rows: u32) -> u32 {
    let swap = (rows ^ rows >> 7) & 0x00AA_00AA;
    rows ^= swap ^ swap << 7;
    let swap = (rows ^ rows >> 14) & 0x0000_CCCC;
    rows ^ swap ^ swap << 14
}

/// The bytes of some blocks, in order.
#[inline(always)]
pub(super) fn bytes_of(blocks: &[Block]) -> &[u8] {
    bytemuck::try_cast_slice(blocks).unwrap_or_default()
}
