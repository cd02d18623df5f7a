//! The checks that stop the build. They run in constants only, so their panics never reach a chip.

use super::field::MAX_CELLS;
use super::{Dot, Element, Entry, Field, Glass, Group, Segments};

const MAX_SEGS: usize = 1024;
const MAX_COMS: usize = u16::BITS as usize;

/// Panics at the first mistake in `glass`.
pub(super) const fn check(glass: &Glass) {
    let outputs = glass.outputs;
    if *outputs.segs().end() as usize >= MAX_SEGS || outputs.coms() as usize > MAX_COMS {
        let message = Message::about(glass).text("a glass can have at most ").number(MAX_SEGS);
        message.text(" SEG and ").number(MAX_COMS).text(" COM lines").fail();
    }
    // For each SEG line, a bit for each common that is taken.
    let mut taken = [0_u16; MAX_SEGS];
    let mut entries = glass.entries;
    while let [entry, rest @ ..] = entries {
        let mut nth = 0;
        while let Some(dot) = entry.element.dot(nth) {
            if !outputs.contains(dot) {
                fail_missing(glass, entry.name, dot);
            }
            let (line, bit) = (&mut taken[dot.seg() as usize], 1 << dot.com());
            if *line & bit != 0 {
                used_twice(glass, dot, first_user(glass, dot), entry.name).fail();
            }
            *line |= bit;
            nth += 1;
        }
        match entry.element {
            Element::Field(field) => check_field(glass, entry.name, field),
            Element::Group(group) => check_group(glass, entry, group),
            _ => {}
        }
        entries = rest;
    }
}

/// The name of the first entry that uses `wanted`. There must be one.
const fn first_user(glass: &Glass, wanted: Dot) -> &'static str {
    let (mut index, mut nth) = (0, 0);
    loop {
        let entry = &glass.entries[index];
        match entry.element.dot(nth) {
            Some(dot) if dot.is_among(&[wanted]) => break entry.name,
            Some(_) => nth += 1,
            None => (index, nth) = (index + 1, 0),
        }
    }
}

const fn used_twice(glass: &Glass, dot: Dot, first: &str, second: &str) -> Message {
    let message = Message::about(glass).dot(dot).text(" is used twice, by ");
    message.text(first).text(" and by ").text(second)
}

const fn fail_missing(glass: &Glass, name: &str, dot: Dot) -> ! {
    let (outputs, segs) = (glass.outputs, glass.outputs.segs());
    let message = Message::about(glass).text(name).text(" uses ").dot(dot);
    let message = message.text(", but ").text(outputs.name()).text(" has SEG");
    let message = message.number(*segs.start() as usize).text(" to SEG");
    let message = message.number(*segs.end() as usize).text(" and COM0 to COM");
    message.number(outputs.coms().saturating_sub(1) as usize).fail()
}

const fn check_field(glass: &Glass, name: &str, field: Field) {
    if field.cells() == 0 || field.cells() > MAX_CELLS {
        let message = Message::about(glass).text(name).text(" must have 1 to ");
        message.number(MAX_CELLS).text(" characters").fail();
    }
    let mut seen = Segments::empty();
    let mut places = field.places;
    while let [place, rest @ ..] = places {
        if place.is_cell() {
            // Each character starts afresh, but a field has only one sign of each kind.
            seen = seen.intersection(Segments::SIGNS);
        }
        let mut wires = place.wires;
        while let [wire, rest @ ..] = wires {
            let repeated = seen.intersection(wire.segments());
            if !repeated.is_empty() {
                let message = Message::about(glass).text(name).text(" repeats segment ");
                message.segment(repeated).text(" at ").dot(wire.dot()).fail();
            }
            // The two spots of a colon may have a dot each.
            seen = seen.union(wire.segments().difference(Segments::COL));
            wires = rest;
        }
        places = rest;
    }
}

/// Members may share dots, but none may name a dot twice or look the same as another.
const fn check_group(glass: &Glass, entry: &Entry, group: Group) {
    let mut index = 0;
    while index < group.members.len() {
        let (member, name) = (group.members[index], entry.members[index]);
        let mut dots = member;
        while let [dot, rest @ ..] = dots {
            if dot.is_among(rest) {
                used_twice(glass, *dot, name, name).fail();
            }
            dots = rest;
        }
        let mut earlier = 0;
        while earlier < index {
            let other = group.members[earlier];
            if other.len() == member.len() && is_within(member, other) {
                let message = used_twice(glass, member[0], entry.name, entry.name).text(": ");
                let message = message.text(entry.members[earlier]).text(" and ").text(name);
                message.text(" have the same dots").fail();
            }
            earlier += 1;
        }
        index += 1;
    }
}

const fn is_within(mut dots: &[Dot], others: &[Dot]) -> bool {
    while let [dot, rest @ ..] = dots {
        if !dot.is_among(others) {
            return false;
        }
        dots = rest;
    }
    true
}

/// Text put together by hand, as a panic in a constant cannot format numbers.
struct Message {
    bytes: [u8; 512],
    len: usize,
}

impl Message {
    const fn about(glass: &Glass) -> Self {
        Self { bytes: [0; 512], len: 0 }.text("glass ").text(glass.name).text(": ")
    }

    const fn byte(mut self, byte: u8) -> Self {
        if self.len < self.bytes.len() {
            self.bytes[self.len] = byte;
            self.len += 1;
        }
        self
    }

    const fn text(mut self, text: &str) -> Self {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            self = self.byte(*byte);
            bytes = rest;
        }
        self
    }

    const fn number(self, number: usize) -> Self {
        let leading = if number >= 10 { self.number(number / 10) } else { self };
        leading.byte(b'0' + (number % 10) as u8)
    }

    const fn dot(self, dot: Dot) -> Self {
        let seg = self.text("(SEG").number(dot.seg() as usize);
        seg.text(", COM").number(dot.com() as usize).text(")")
    }

    /// Names the first of `segments`.
    const fn segment(self, segments: Segments) -> Self {
        let mut flags = <Segments as bitflags::Flags>::FLAGS;
        while let [flag, rest @ ..] = flags {
            if segments.contains(*flag.value()) {
                return self.text(flag.name());
            }
            flags = rest;
        }
        self
    }

    const fn fail(self) -> ! {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => panic!("the glass has a mistake, and names too long to print"),
        }
    }
}
