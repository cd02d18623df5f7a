//! The strokes of 7-, 14- and 16-segment characters and their outlines.

use super::outline::Outline;
use lcd_common::glass::{Place, PlaceKind, Segments};
use tiny_skia::Transform;

/// The height of a character.
pub(super) const HEIGHT: f32 = 100.0;

/// Half the clear gap between two neighbouring segments.
const GAP: f32 = 1.5;

/// One segment, named by its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stroke {
    Across(Level, Span),
    Side(Side, Half),
    Stem(Half),
    Diagonal(Side, Half),
}

impl Stroke {
    /// `None` for a point, colon or sign.
    pub fn of(segment: Segments) -> Option<Self> {
        use {Half::*, Level::*, Side::*, Span::*};
        Some(match segment {
            Segments::A => Self::Across(Top, Whole),
            Segments::A1 => Self::Across(Top, Part(Left)),
            Segments::A2 => Self::Across(Top, Part(Right)),
            Segments::G => Self::Across(Middle, Whole),
            Segments::G1 => Self::Across(Middle, Part(Left)),
            Segments::G2 => Self::Across(Middle, Part(Right)),
            Segments::D => Self::Across(Bottom, Whole),
            Segments::D1 => Self::Across(Bottom, Part(Left)),
            Segments::D2 => Self::Across(Bottom, Part(Right)),
            Segments::B => Self::Side(Right, Upper),
            Segments::C => Self::Side(Right, Lower),
            Segments::E => Self::Side(Left, Lower),
            Segments::F => Self::Side(Left, Upper),
            Segments::H => Self::Diagonal(Left, Upper),
            Segments::K => Self::Diagonal(Right, Upper),
            Segments::L => Self::Diagonal(Left, Lower),
            Segments::N => Self::Diagonal(Right, Lower),
            Segments::J => Self::Stem(Upper),
            Segments::M => Self::Stem(Lower),
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Top,
    Middle,
    Bottom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Span {
    Whole,
    Part(Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Half {
    Upper,
    Lower,
}

/// The proportions of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Face {
    Seven,
    Starburst,
}

impl Face {
    /// `None` for a mark that stands alone.
    pub fn of(place: &Place) -> Option<Self> {
        match place.kind() {
            PlaceKind::Mark => None,
            PlaceKind::Seven => Some(Self::Seven),
            _ => Some(Self::Starburst),
        }
    }

    pub fn width(self) -> f32 {
        match self {
            Self::Seven => 54.0,
            Self::Starburst => 66.0,
        }
    }

    pub fn thickness(self) -> f32 {
        match self {
            Self::Seven => 11.5,
            Self::Starburst => 8.5,
        }
    }

    /// The outline of `stroke` in an upright character whose top left is the origin.
    pub fn outline(self, stroke: Stroke) -> Outline {
        // Strokes are drawn in the upper left quarter and mirrored into place.
        let (outline, side, half) = match stroke {
            Stroke::Across(level, span) => {
                let side = if let Span::Part(side) = span { side } else { Side::Left };
                let half = if level == Level::Bottom { Half::Lower } else { Half::Upper };
                (self.across(level, span), side, half)
            }
            Stroke::Side(side, half) => (self.side(), side, half),
            Stroke::Stem(half) => (self.stem(), Side::Left, half),
            Stroke::Diagonal(side, half) => (self.diagonal(), side, half),
        };
        let (x_scale, x) = if side == Side::Right { (-1.0, self.width()) } else { (1.0, 0.0) };
        let (y_scale, y) = if half == Half::Lower { (-1.0, HEIGHT) } else { (1.0, 0.0) };
        outline.transformed(Transform::from_row(x_scale, 0.0, 0.0, y_scale, x, y))
    }

    fn across(self, level: Level, span: Span) -> Outline {
        let (width, thick) = (self.width(), self.thickness());
        let left_end = if level == Level::Middle {
            let y = HEIGHT / 2.0;
            [(thick, y - thick / 2.0), (thick / 2.0, y), (thick, y + thick / 2.0)]
        } else {
            [(thick * 0.7, 0.0), (thick * 0.35, thick * 0.35), (thick, thick)]
        }
        .map(|(x, y)| (x + GAP, y));
        let right_end = left_end.iter().rev().map(|&(x, y)| match span {
            Span::Whole => (width - x, y),
            Span::Part(_) => (width / 2.0 - GAP * 0.8, y),
        });
        Outline::polygon(&left_end.into_iter().chain(right_end).collect::<Vec<_>>())
    }

    fn side(self) -> Outline {
        let (thick, waist) = (self.thickness(), HEIGHT / 2.0 - GAP);
        Outline::polygon(&[
            (0.0, thick * 0.7 + GAP),
            (thick * 0.35, thick * 0.35 + GAP),
            (thick, thick + GAP),
            (thick, waist - thick / 2.0),
            (thick / 2.0, waist),
            (0.0, waist - thick / 2.0),
        ])
    }

    /// The clear space in the upper left quarter, as left, top, right and bottom.
    fn quarter(self) -> (f32, f32, f32, f32) {
        let (thick, clear) = (self.thickness(), GAP * 1.5);
        let (right, bottom) = ((self.width() - thick) / 2.0, (HEIGHT - thick) / 2.0);
        (thick + clear, thick + clear, right - clear, bottom - clear)
    }

    fn stem(self) -> Outline {
        let (_, top, _, bottom) = self.quarter();
        let thick = self.thickness();
        Outline::rectangle((self.width() - thick) / 2.0, top, thick, bottom - top)
    }

    fn diagonal(self) -> Outline {
        let (left, top, right, bottom) = self.quarter();
        let (wide, tall) = (4.0, 9.5);
        Outline::polygon(&[
            (left, top),
            (left + wide, top),
            (right, bottom - tall),
            (right, bottom),
            (right - wide, bottom),
            (left, top + tall),
        ])
    }
}

/// Leans what stands between y = 0 and y = [`HEIGHT`] forward, as digits on glass do.
pub(super) fn slanted(outline: Outline) -> Outline {
    const SLOPE: f32 = 0.09;
    outline.transformed(Transform::from_row(1.0, 0.0, -SLOPE, 1.0, SLOPE * HEIGHT, 0.0))
}
