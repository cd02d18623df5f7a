//! Cutting a text into cells as it arrives: which characters are marks, and which need a shape.

use super::field::MAX_CELLS;
use super::typed::{plain, spelt_out};
use super::{Field, Segments};

/// The longest field, and a few commas that may yet turn out to be points.
const CAPACITY: usize = MAX_CELLS + 3;

/// A text in the cells of one field. Every call must be given that same field.
pub(super) struct Text {
    cells: [Packed; CAPACITY],
    progress: Progress,
    /// Whether it passes through the field. It then has no sign, and no mark before its first cell.
    is_passing: bool,
}

#[derive(Clone, Copy)]
struct Progress {
    /// How many cells it takes, which may be more than are kept.
    len: u8,
    /// The marks before the first cell, and the field's sign.
    lead: u8,
    start: Start,
}

/// How far it is known whether the text starts with the sign of a number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Start {
    OnlySpaces,
    /// The last cell holds a sign for which the field has this mark. If a number follows, the mark
    /// takes over; a row of dashes stays in the cells.
    Sign(u8),
    Known,
}

/// What it takes to undo the characters that follow.
#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    progress: Progress,
    /// They can change two cells: a sign leaves the last, and a point joins the one before.
    last_cells: [Packed; 2],
}

impl Text {
    pub(super) const fn new() -> Self {
        let progress = Progress { len: 0, lead: 0, start: Start::OnlySpaces };
        Self { cells: [Packed([0; 3]); CAPACITY], progress, is_passing: false }
    }

    /// For a ticker.
    pub(super) const fn passing() -> Self {
        let progress = Progress { len: 0, lead: 0, start: Start::Known };
        Self { progress, is_passing: true, ..Self::new() }
    }

    /// How many cells it takes.
    pub(super) fn len(&self) -> usize {
        self.progress.len.into()
    }

    /// Whether all of its cells are kept. If not, it is too long for any field.
    pub(super) fn is_whole(&self) -> bool {
        self.len() <= CAPACITY
    }

    /// What takes cell `index`.
    pub(super) fn token(&self, index: usize) -> Option<Token> {
        self.cells.get(index).filter(|_| index < self.len()).map(|cell| cell.token())
    }

    /// The marks before its first cell, and the field's sign if it lights that.
    pub(super) fn lead(&self) -> Segments {
        Segments::from_parts(0, self.progress.lead)
    }

    /// The mark that could show its last cell instead, if that is a sign with no number yet.
    pub(super) fn open_sign(&self) -> Segments {
        match self.progress.start {
            Start::Sign(sign) => Segments::from_parts(0, sign),
            _ => Segments::empty(),
        }
    }

    /// Adds a character. `℃` and its like are spelt out, unless the font has them.
    pub(super) fn push(&mut self, field: &Field, character: char) {
        let spelling = spelt_out(character).filter(|_| !field.font_has(character));
        for &part in spelling.unwrap_or(&[character]) {
            self.push_single(field, part);
        }
    }

    /// Out of line, as one frame for both functions takes more stack than two.
    #[inline(never)]
    fn push_single(&mut self, field: &Field, character: char) {
        let mark = self.mark_of(field, character);
        self.follow_start(field, plain(character), mark);
        if !self.join(field, mark) {
            let character = match plain(character) {
                // A mark that cannot join the cell before it gets a blank one.
                _ if !mark.is_empty() => ' ',
                ',' => ',',
                // An error names the character as it was typed.
                _ => character,
            };
            if let Some(cell) = self.cells.get_mut(usize::from(self.progress.len)) {
                *cell = Packed::new(Token { character, marks: mark });
            }
            self.progress.len = self.progress.len.saturating_add(1);
        }
    }

    /// The mark that shows `character`, or nothing if it needs a shape.
    fn mark_of(&self, field: &Field, character: char) -> Segments {
        let (mark, character) = match plain(character) {
            '.' => (Segments::DP, '.'),
            ',' if !may_show_comma(field) => (Segments::DP, '.'),
            ':' => (Segments::COL, ':'),
            _ => return Segments::empty(),
        };
        // A mark that the glass lacks is a character, if there may be a way to show it as one.
        let has_way = self.is_passing || field.substitute.is_some() || field.font_has(character);
        if has_way { mark & field.marks() } else { mark }
    }

    fn follow_start(&mut self, field: &Field, character: char, mark: Segments) {
        let sign = self.open_sign();
        if !sign.is_empty() && (character.is_ascii_digit() || mark == Segments::DP) {
            self.progress.len = self.progress.len.saturating_sub(1);
            self.progress.lead |= sign.to_parts().1;
        }
        self.progress.start = match self.progress.start {
            Start::OnlySpaces if character == ' ' => Start::OnlySpaces,
            Start::OnlySpaces if field.marks().intersects(sign_of(character)) => {
                Start::Sign(sign_of(character).to_parts().1)
            }
            _ => Start::Known,
        };
    }

    /// Adds `mark` to the last cell or to the lead, if it is a mark and has room there.
    fn join(&mut self, field: &Field, mark: Segments) -> bool {
        match self.cells.get_mut(usize::from(self.progress.len).wrapping_sub(1)) {
            Some(last) => last.token().and(mark).map(|both| *last = Packed::new(both)).is_some(),
            None => {
                let has_room = self.progress.len == 0
                    && !self.is_passing
                    && (field.leading_marks() - self.lead()).intersects(mark);
                if has_room {
                    self.progress.lead |= mark.to_parts().1;
                }
                has_room
            }
        }
    }

    /// Forgets the first cell.
    pub(super) fn drop_first(&mut self) {
        for index in 0..self.len().min(CAPACITY) {
            self.cells[index] = self.cell(index + 1);
        }
        self.progress.len = self.progress.len.saturating_sub(1);
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        let len = usize::from(self.progress.len);
        let last_cells = [self.cell(len.wrapping_sub(1)), self.cell(len.wrapping_sub(2))];
        Bookmark { progress: self.progress, last_cells }
    }

    pub(super) fn return_to(&mut self, bookmark: &Bookmark) {
        self.progress = bookmark.progress;
        let cells = self.cells.iter_mut().take(self.progress.len.into());
        cells.rev().zip(&bookmark.last_cells).for_each(|(cell, &saved)| *cell = saved);
    }

    fn cell(&self, index: usize) -> Packed {
        self.cells.get(index).copied().unwrap_or_default()
    }
}

fn sign_of(character: char) -> Segments {
    match character {
        '-' => Segments::MINUS,
        '+' => Segments::PLUS,
        _ => Segments::empty(),
    }
}

/// Whether the font has a comma, or any cell the diagonal that is the built-in one.
fn may_show_comma(field: &Field) -> bool {
    field.font_has(',') || field.places.iter().any(|place| place.strokes().contains(Segments::L))
}

/// What takes one cell: a character, and the point and colon that follow it.
#[derive(Clone, Copy)]
pub(super) struct Token {
    pub(super) character: char,
    pub(super) marks: Segments,
}

impl Token {
    /// The same with `marks` too, unless those are none or it has one of them already.
    pub(super) fn and(self, marks: Segments) -> Option<Self> {
        let has_room = !marks.is_empty() && !self.marks.intersects(marks);
        has_room.then_some(Self { marks: self.marks | marks, ..self })
    }
}

/// A [`Token`] in three bytes rather than eight, as a text lies on the stack.
#[derive(Clone, Copy, Default)]
struct Packed([u8; 3]);

impl Packed {
    /// Unicode leaves the top three bits of the third byte free for the point and the colon.
    const MARKS_SHIFT: u8 = 5;

    fn new(token: Token) -> Self {
        let [low, middle, high, _] = u32::from(token.character).to_le_bytes();
        Self([low, middle, high | token.marks.to_parts().1 << Self::MARKS_SHIFT])
    }

    fn token(self) -> Token {
        let [low, middle, shared] = self.0;
        let code = u32::from_le_bytes([low, middle, shared % (1 << Self::MARKS_SHIFT), 0]);
        let marks = Segments::from_parts(0, shared >> Self::MARKS_SHIFT);
        Token { character: char::from_u32(code).unwrap_or_default(), marks }
    }
}
