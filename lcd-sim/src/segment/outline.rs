//! Plane figures, in units of a hundredth of a character's height.

use tiny_skia::{Path, PathBuilder, Rect, Transform};

/// The area that one electrode darkens.
#[derive(Clone, Debug, Default)]
pub(super) struct Outline {
    /// Each path with the width of a pen that runs round its edge, which rounds and emboldens it.
    pub parts: Vec<(Path, f32)>,
}

impl Outline {
    pub fn of(path: Option<Path>, pen: f32) -> Self {
        Self { parts: path.into_iter().map(|path| (path, pen)).collect() }
    }

    pub fn polygon(corners: &[(f32, f32)]) -> Self {
        let mut path = PathBuilder::new();
        trace(&mut path, corners);
        Self::of(path.finish(), 0.8)
    }

    pub fn rectangle(x: f32, y: f32, width: f32, height: f32) -> Self {
        Self::polygon(&corners(x, y, width, height))
    }

    /// A rectangle's border, `line` wide and inside it.
    pub fn frame(x: f32, y: f32, width: f32, height: f32, line: f32) -> Self {
        let mut hole = corners(x + line, y + line, width - 2.0 * line, height - 2.0 * line);
        hole.reverse();
        let mut path = PathBuilder::new();
        trace(&mut path, &corners(x, y, width, height));
        trace(&mut path, &hole);
        Self::of(path.finish(), 0.8)
    }

    pub fn disc(x: f32, y: f32, radius: f32) -> Self {
        Self::of(PathBuilder::from_circle(x, y, radius), 0.0)
    }

    /// Part of a ring round the origin. Angles are in turns, clockwise from twelve o'clock.
    pub fn arc(inner: f32, outer: f32, from: f32, to: f32) -> Self {
        const STEPS: u8 = 24;
        let point = |radius: f32, step: u8| {
            let turns = from + (to - from) * f32::from(step) / f32::from(STEPS);
            let (sin, cos) = (turns * std::f32::consts::TAU).sin_cos();
            (radius * sin, -radius * cos)
        };
        let outside = (0..=STEPS).map(|step| point(outer, step));
        let inside = (0..=STEPS).rev().map(|step| point(inner, step));
        Self::polygon(&outside.chain(inside).collect::<Vec<_>>())
    }

    pub fn and(mut self, other: Self) -> Self {
        self.parts.extend(other.parts);
        self
    }

    pub fn transformed(self, transform: Transform) -> Self {
        let parts = self.parts.into_iter();
        let scale = transform.sy.abs();
        Self {
            parts: parts
                .filter_map(|(path, pen)| Some((path.transform(transform)?, pen * scale)))
                .collect(),
        }
    }

    pub fn moved(self, x: f32, y: f32) -> Self {
        self.transformed(Transform::from_translate(x, y))
    }

    pub fn bounds(&self) -> Option<Rect> {
        enclose(self.parts.iter().filter_map(|(path, _)| path.compute_tight_bounds()))
    }
}

/// The smallest rectangle round all of `rectangles`.
pub(super) fn enclose(rectangles: impl Iterator<Item = Rect>) -> Option<Rect> {
    rectangles.reduce(|a, b| {
        let (left, top) = (a.left().min(b.left()), a.top().min(b.top()));
        Rect::from_ltrb(left, top, a.right().max(b.right()), a.bottom().max(b.bottom()))
            .unwrap_or(a)
    })
}

fn corners(x: f32, y: f32, width: f32, height: f32) -> [(f32, f32); 4] {
    [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
}

fn trace(path: &mut PathBuilder, corners: &[(f32, f32)]) {
    let Some((&(x, y), rest)) = corners.split_first() else { return };
    path.move_to(x, y);
    for &(x, y) in rest {
        path.line_to(x, y);
    }
    path.close();
}
