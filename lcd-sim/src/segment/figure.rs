//! The electrodes of fields, bars and rings.

use super::outline::{Outline, enclose};
use super::stroke::{Face, HEIGHT, Half, Side, Stroke, slanted};
use lcd_common::glass::{Bar, Dot, Field, Place, Ring, Segments};
use tiny_skia::{Rect, Transform};

/// The look of a bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BarStyle {
    /// Equal steps, with a battery's case as the outline.
    Battery,
    /// Steps that grow taller, as for signal strength, with an aerial as the outline.
    Rising,
    /// Equal steps, with a plain border as the outline.
    Level,
}

impl BarStyle {
    /// The customary look for a constant of this name.
    pub(super) fn named(name: &str) -> Self {
        let has = |words: &[&str]| words.iter().any(|word| name.contains(word));
        if has(&["BAT", "CHARGE"]) {
            Self::Battery
        } else if has(&["SIGNAL", "RSSI", "RADIO", "VOLUME", "FAN", "SPEED"]) {
            Self::Rising
        } else {
            Self::Level
        }
    }
}

/// Electrodes that keep their places among each other.
#[derive(Clone, Debug, Default)]
pub(super) struct Figure {
    /// Each outline with the dots that must all be driven for it to show.
    pub electrodes: Vec<(Vec<Dot>, Outline)>,
}

impl Figure {
    pub fn single(dots: &[Dot], outline: Outline) -> Self {
        Self { electrodes: vec![(dots.to_vec(), outline)] }
    }

    pub fn field(field: Field) -> Self {
        let mut figure = Self::default();
        let mut x = 0.0;
        let mut places = field.places().iter().peekable();
        while let Some(place) = places.next() {
            x += figure.add_signs(place, x);
            if let Some(face) = Face::of(place) {
                x += figure.add_character(place, face, x);
            }
            // A point sits in the gap after a character, and a colon widens it.
            let has_colon = place.wires().any(|(segment, _)| segment == Segments::COL);
            let mark_follows = places.peek().is_some_and(|next| Face::of(next).is_none());
            let gap = if has_colon { 30.0 } else { 19.0 };
            figure.add_marks(place, x + gap / 2.0);
            let only_signs = place.wires().all(|(segment, _)| is_sign(segment));
            if has_colon || !(mark_follows || only_signs) {
                x += gap;
            }
        }
        figure.map(slanted)
    }

    pub fn bar(bar: Bar, style: BarStyle) -> Self {
        const TALL: f32 = 26.0;
        const PITCH: f32 = 11.0;
        let mut figure = Self::default();
        let steps = bar.steps().len() as f32;
        let length = steps * PITCH - 3.0;
        for (step, &dot) in bar.steps().iter().enumerate() {
            let step = step as f32;
            let (top, bottom) = match (style, bar.outline()) {
                (BarStyle::Rising, _) => (TALL * 0.85 * (1.0 - (step + 1.0) / steps), TALL),
                (_, Some(_)) => (5.0, TALL - 5.0),
                (_, None) => (2.0, TALL - 2.0),
            };
            figure.add(dot, Outline::rectangle(step * PITCH, top, PITCH - 3.0, bottom - top));
        }
        let border = Outline::frame(-5.0, 0.0, length + 10.0, TALL, 1.8);
        let outline = match style {
            BarStyle::Level => border,
            BarStyle::Battery => border.and(Outline::rectangle(length + 5.0, 8.0, 3.5, 10.0)),
            BarStyle::Rising => Outline::polygon(&[(-15.0, 0.0), (3.0, 0.0), (-6.0, 10.0)])
                .and(Outline::rectangle(-7.0, 5.0, 2.0, TALL - 5.0)),
        };
        if let Some(dot) = bar.outline() {
            figure.add(dot, outline);
        }
        figure
    }

    /// Mark 0 is at twelve o'clock, and the rest follow clockwise.
    pub fn ring(ring: Ring) -> Self {
        let mut figure = Self::default();
        let pitch = 1.0 / ring.marks().len() as f32;
        let half = (pitch - (pitch * 0.3).min(0.016)) / 2.0;
        for (mark, &dot) in ring.marks().iter().enumerate() {
            let centre = mark as f32 * pitch;
            figure
                .add(dot, Outline::arc(HEIGHT * 0.34, HEIGHT / 2.0, centre - half, centre + half));
        }
        figure
    }

    /// Adds the strokes of a character at `x`, and returns its width.
    fn add_character(&mut self, place: &Place, face: Face, x: f32) -> f32 {
        let strokes = place.wires().filter_map(|(segment, dot)| Some((Stroke::of(segment)?, dot)));
        let is_right_side = |stroke| {
            [Half::Upper, Half::Lower].map(|half| Stroke::Side(Side::Right, half)).contains(&stroke)
        };
        // A leading digit that can only show 1 is no wider than that.
        let only_one = strokes.clone().all(|(stroke, _)| is_right_side(stroke));
        let width = if only_one { face.thickness() } else { face.width() };
        for (stroke, dot) in strokes {
            self.add(dot, face.outline(stroke).moved(x + width - face.width(), 0.0));
        }
        width
    }

    /// Adds the signs of a place at `x`, and returns the room they take.
    fn add_signs(&mut self, place: &Place, x: f32) -> f32 {
        const LONG: f32 = 30.0;
        const THICK: f32 = 9.0;
        let level = Outline::rectangle(x, (HEIGHT - THICK) / 2.0, LONG, THICK);
        let upright =
            Outline::rectangle(x + (LONG - THICK) / 2.0, (HEIGHT - LONG) / 2.0, THICK, LONG);
        let mut room = 0.0;
        for (segment, dot) in place.wires().filter(|&(segment, _)| is_sign(segment)) {
            let plus = || level.clone().and(upright.clone()).moved(0.0, -30.0);
            self.add(dot, if segment == Segments::PLUS { plus() } else { level.clone() });
            room = LONG + 9.0;
        }
        room
    }

    /// Adds the point and colon of a place, centred on `x`.
    fn add_marks(&mut self, place: &Place, x: f32) {
        const RADIUS: f32 = 5.8;
        let dots_of = |mark| -> Vec<Dot> {
            place.wires().filter(|&(segment, _)| segment == mark).map(|(_, dot)| dot).collect()
        };
        for dot in dots_of(Segments::DP) {
            self.add(dot, Outline::disc(x, HEIGHT - RADIUS, RADIUS));
        }
        // One dot may drive both halves of a colon, or each may have its own.
        for (dot, y) in dots_of(Segments::COL).into_iter().cycle().zip([0.31, 0.69]) {
            self.add(dot, Outline::disc(x, HEIGHT * y, RADIUS));
        }
    }

    fn add(&mut self, dot: Dot, outline: Outline) {
        self.electrodes.push((vec![dot], outline));
    }

    fn map(self, change: impl Fn(Outline) -> Outline) -> Self {
        let electrodes = self.electrodes.into_iter();
        Self { electrodes: electrodes.map(|(dots, outline)| (dots, change(outline))).collect() }
    }

    pub fn and(mut self, other: Self) -> Self {
        self.electrodes.extend(other.electrodes);
        self
    }

    pub fn bounds(&self) -> Option<Rect> {
        enclose(self.electrodes.iter().filter_map(|(_, outline)| outline.bounds()))
    }

    pub fn width(&self) -> f32 {
        self.bounds().map_or(0.0, |bounds| bounds.width())
    }

    pub fn height(&self) -> f32 {
        self.bounds().map_or(0.0, |bounds| bounds.height())
    }

    pub fn scaled(self, factor: f32) -> Self {
        self.map(|outline| outline.transformed(Transform::from_scale(factor, factor)))
    }

    /// Moved so that its top left is at (`x`, `y`).
    pub fn at(self, x: f32, y: f32) -> Self {
        let Some(bounds) = self.bounds() else { return self };
        self.map(|outline| outline.moved(x - bounds.x(), y - bounds.y()))
    }
}

fn is_sign(segment: Segments) -> bool {
    segment == Segments::MINUS || segment == Segments::PLUS
}
