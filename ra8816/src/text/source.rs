//! What can be written as text.

use super::code::Code;
use super::encoded::Encoded;
use super::font::Font;
use super::item::Item;
use super::rom::Rom;

mod sealed {
    pub trait Sealed {}
}
use sealed::Sealed;

/// Something to write: a `str` or `char`, an [`Encoded`] string, or one [`Code`] or several.
///
/// In strings, `\n` starts a new line, `\r` goes back to the start of this one, and `\t` writes
/// spaces up to the next stop, of which there is one every four cells. Spaces of any width show as a
/// space, and invisible characters such as a byte-order mark are dropped.
#[diagnostic::on_unimplemented(
    note = "pass a `String` as `.as_str()`, and a number through `write!`"
)]
pub trait Text: Sealed {
    /// The item at `position`, which starts at 0 and is moved on to the next, also after a refusal.
    #[doc(hidden)]
    fn item(&self, position: &mut usize, rom: Rom, font: Font) -> Item;
}

impl<T: Text + ?Sized> Sealed for &T {}
impl<T: Text + ?Sized> Text for &T {
    fn item(&self, position: &mut usize, rom: Rom, font: Font) -> Item {
        T::item(self, position, rom, font)
    }
}

impl Sealed for char {}
impl Text for char {
    fn item(&self, position: &mut usize, rom: Rom, font: Font) -> Item {
        let is_first = core::mem::replace(position, 1) == 0;
        if is_first { rom.item_for(*self, font) } else { Item::End }
    }
}

impl Sealed for str {}
impl Text for str {
    fn item(&self, position: &mut usize, rom: Rom, font: Font) -> Item {
        let mut rest = self.get(*position..).unwrap_or_default().chars();
        let Some(character) = rest.next() else { return Item::End };
        *position = self.len().wrapping_sub(rest.as_str().len());
        rom.item_for(character, font)
    }
}

impl Sealed for Encoded {}
impl Text for Encoded {
    fn item(&self, position: &mut usize, rom: Rom, _: Font) -> Item {
        let code = match self.bytes.get(*position..) {
            Some(&[high @ 0x80..=0xFF, low, ..]) => Code(u16::from_be_bytes([high, low])),
            Some(&[byte, ..]) => Code::half_width(byte),
            _ => return Item::End,
        };
        *position = position.wrapping_add(code.cells().into());
        if self.rom.is_gb() != rom.is_gb() {
            Item::OtherRom
        } else if !code.is_full_width() {
            Item::of_ascii(code.value() as u8)
        } else if rom.holds(code) {
            Item::Glyph(code)
        } else {
            Item::MissingCode(code)
        }
    }
}

impl Sealed for [Code] {}
impl Text for [Code] {
    fn item(&self, position: &mut usize, _: Rom, _: Font) -> Item {
        let Some(&code) = self.get(*position) else { return Item::End };
        *position = position.wrapping_add(1);
        Item::Glyph(code)
    }
}

impl<const N: usize> Sealed for [Code; N] {}
impl<const N: usize> Text for [Code; N] {
    fn item(&self, position: &mut usize, rom: Rom, font: Font) -> Item {
        self.as_slice().item(position, rom, font)
    }
}

impl Sealed for Code {}
impl Text for Code {
    fn item(&self, position: &mut usize, rom: Rom, font: Font) -> Item {
        [*self].item(position, rom, font)
    }
}
