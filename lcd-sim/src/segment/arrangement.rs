//! Automatic layout: a status line of symbols on top, and the readings in rows below it.

use super::figure::Figure;

/// The clear space between rows.
pub(super) const LEADING: f32 = 20.0;

/// The least clear space between neighbours in a row.
const SPACING: f32 = 28.0;

/// The width over the height that the layout aims at.
const ASPECT: f32 = 2.2;

/// Lays out both kinds in the order given, with the top left at the origin.
pub(super) fn arrange(status: Vec<Figure>, readings: Vec<Figure>) -> Figure {
    let all = || status.iter().chain(&readings);
    let area: f32 = all().map(|f| (f.width() + SPACING) * (f.height() + LEADING)).sum();
    let limit = all().map(Figure::width).fold((area * ASPECT).sqrt() * 1.15, f32::max);
    let rows = [(wrap(status, limit), 0.5), (wrap(readings, limit), 1.0)];
    let width = rows.iter().flat_map(|(rows, _)| rows).map(|row| length(row)).fold(0.0, f32::max);
    let rows = rows.into_iter().flat_map(|(rows, sink)| {
        rows.into_iter().map(move |row| {
            let spacing = match row.len() {
                1 => SPACING,
                count => SPACING + (width - length(&row)) / (count - 1) as f32,
            };
            beside(row, spacing, sink)
        })
    });
    stack(rows.collect(), LEADING, 1.0)
}

/// Left to right. `sink` is 0 to align the tops, 0.5 the middles and 1 the bottoms.
pub(super) fn beside(figures: Vec<Figure>, spacing: f32, sink: f32) -> Figure {
    let height = figures.iter().map(Figure::height).fold(0.0, f32::max);
    let mut x = 0.0;
    figures.into_iter().fold(Figure::default(), |row, figure| {
        let (left, top) = (x, (height - figure.height()) * sink);
        x += figure.width() + spacing;
        row.and(figure.at(left, top))
    })
}

/// Top to bottom. `push` is 0 to align the left edges and 1 the right ones.
pub(super) fn stack(figures: Vec<Figure>, spacing: f32, push: f32) -> Figure {
    let width = figures.iter().map(Figure::width).fold(0.0, f32::max);
    let mut y = 0.0;
    figures.into_iter().fold(Figure::default(), |column, figure| {
        let (left, top) = ((width - figure.width()) * push, y);
        y += figure.height() + spacing;
        column.and(figure.at(left, top))
    })
}

/// A field with its units in columns of up to three to its right.
pub(super) fn with_units(field: Figure, units: Vec<Figure>) -> Figure {
    let per_column = units.len().div_ceil(units.len().div_ceil(3).max(1)).max(1);
    let columns = units.chunks(per_column).map(|column| {
        let column = stack(column.to_vec(), 10.0, 0.0);
        let grown = (field.height() / column.height()).min(1.3);
        column.scaled(grown)
    });
    let columns: Vec<Figure> = columns.collect();
    beside([vec![field], columns].concat(), 14.0, 1.0)
}

fn wrap(figures: Vec<Figure>, limit: f32) -> Vec<Vec<Figure>> {
    let mut rows: Vec<Vec<Figure>> = Vec::new();
    for figure in figures {
        match rows.last_mut() {
            Some(row) if length(row) + SPACING + figure.width() <= limit => row.push(figure),
            _ => rows.push(vec![figure]),
        }
    }
    rows
}

fn length(row: &[Figure]) -> f32 {
    row.iter().map(|figure| figure.width() + SPACING).sum::<f32>() - SPACING
}
