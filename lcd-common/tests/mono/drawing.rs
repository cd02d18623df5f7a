//! Random drawing equals the reference, and the planned runs carry it to a chip.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_common::mono::{
    Bitmap, Canvas, Exact, Layout, Memory, Pages, Rotation, Rows, Single, Strip, Surface, View,
    WholeFrame, require_fit,
};
use lcd_common::plan::Planner;

use crate::reference::{Reference, Stroke};

/// A chip's RAM, line by line.
struct Chip(Vec<Vec<u8>>);

impl Chip {
    fn noisy(bytes: usize) -> Self {
        Self(vec![vec![0x6B; bytes]; 80])
    }

    /// Sends as a driver does, but gives up after `runs`. Returns the data bytes sent.
    fn flush(&mut self, memory: &mut impl Memory, mut runs: usize) -> usize {
        let (mut from, mut sent) = (0, 0);
        while let Some(line) = memory.may_have_changed().then(|| memory.begin_line(from)).flatten()
        {
            let mut rest = 0..self.0[0].len();
            while let Some(run) = memory.first_run(line, rest.clone(), Planner::new(2, 1)) {
                self.0[line][run.clone()].copy_from_slice(&memory.line(line)[run.clone()]);
                (sent, rest.start) = (sent + run.len(), run.end);
                if runs == 0 {
                    return sent;
                }
                runs -= 1;
            }
            memory.end_line(line, rest.start > 0);
            from = line + 1;
        }
        sent
    }

    fn is_on<L: Layout>(&self, x: u32, y: u32) -> bool {
        let (x, y) = (x as usize, y as usize);
        0 != if L::IS_PAGED {
            self.0[y / 8][x] & 1 << (y % 8)
        } else {
            self.0[y][x / 8] & 0x80 >> (x % 8)
        }
    }

    fn assert_shows<L: Layout>(&self, expected: &Reference, view: View, context: &str) {
        for point in Rectangle::new(Point::zero(), view.size()).points() {
            let (x, y) = (point.x as u32, point.y as u32);
            let margin = u32::from(view.margin());
            let is_on = if view.orientation().swaps_axes() {
                self.is_on::<L>(y + margin, x)
            } else {
                self.is_on::<L>(x + margin, y)
            };
            assert_eq!(is_on, expected.is_on(x, y), "at {point} with {context}");
        }
    }
}

fn views(width: u8, height: u8, surface: &mut impl Surface) -> [View; 2] {
    [Rotation::Deg0, Rotation::Deg90].map(|rotation| {
        let mut view = View::new(width, height);
        view.set_orientation(rotation.into(), surface);
        view
    })
}

fn check_frame<M: WholeFrame + Default>(width: u8, height: u8) {
    check_frame_behind::<M>(0, width, height);
}

fn check_frame_behind<M: WholeFrame + Default>(margin: u8, width: u8, height: u8) {
    for view in views(width, height, &mut M::default()).map(|view| view.with_margin(margin)) {
        let (mut memory, mut chip) = (M::default(), Chip::noisy(M::LINE_BYTES));
        let (mut rng, mut expected) = (Rng::with_seed(width.into()), Reference::new(view.size()));
        memory.forget();
        for step in 0..400 {
            let stroke = Stroke::random(&mut rng, view.size());
            stroke.draw(&mut Canvas::new(&mut memory, view));
            expected.apply(&stroke);
            if rng.u8(..4) == 0 {
                chip.flush(&mut memory, rng.usize(..4));
                continue;
            }
            chip.flush(&mut memory, usize::MAX);
            chip.assert_shows::<M::Layout>(&expected, view, &format!("{view:?}, step {step}"));
            assert_eq!(chip.flush(&mut memory, usize::MAX), 0, "an idle flush sends nothing");
            if margin > 0 {
                let beside = [u32::from(margin) - 1, u32::from(margin + width)];
                let is_lit = |x| (0..height.into()).any(|y| chip.is_on::<M::Layout>(x, y));
                assert!(!beside.into_iter().any(is_lit), "drawn beside the panel at step {step}");
            }

            let (x, y) = (rng.u32(..view.size().width), rng.u32(..view.size().height));
            let read_back = Canvas::new(&mut memory, view).pixel(Point::new(x as i32, y as i32));
            assert_eq!(read_back, Some(expected.is_on(x, y).into()));
        }
        let (right, bottom) = (view.size().width as i32, view.size().height as i32);
        for outside in [(-1, 0), (0, -1), (right, 0), (0, bottom), (256, 0), (0, 256)] {
            assert_eq!(view.pixel(&memory, outside.into()), None);
        }
    }
}

fn check_strip<M: Memory + Default>(width: u8, height: u8, lines: usize) {
    let (mut memory, mut rng) = (M::default(), Rng::with_seed(height.into()));
    for view in views(width, height, &mut memory) {
        for scene in 0..60 {
            let strokes: Vec<_> = (0..4).map(|_| Stroke::random(&mut rng, view.size())).collect();
            let (mut chip, mut expected) =
                (Chip::noisy(M::LINE_BYTES), Reference::new(view.size()));
            strokes.iter().for_each(|stroke| expected.apply(stroke));
            for first_line in (0..lines).step_by(M::LINES) {
                memory.move_to(first_line);
                let mut canvas = Canvas::new(&mut memory, view);
                let Ok(()) = canvas.clear(BinaryColor::Off);
                strokes.iter().for_each(|stroke| stroke.draw(&mut canvas));
                assert_eq!(chip.flush(&mut memory, usize::MAX), M::LINES * M::LINE_BYTES);
            }
            chip.assert_shows::<M::Layout>(&expected, view, &format!("{view:?}, scene {scene}"));
        }
    }
}

#[test]
fn exact_pages() {
    check_frame::<Exact<Pages, 84, 3>>(84, 24);
    check_frame::<Exact<Pages, 23, 10>>(21, 64);
}

#[test]
fn exact_rows() {
    check_frame::<Exact<Rows, 10, 20>>(80, 20);
    check_frame::<Exact<Rows, 3, 80>>(19, 64);
}

#[test]
fn rows_that_start_in_the_middle_of_a_byte() {
    check_frame_behind::<Exact<Rows, 6, 20>>(4, 37, 20);
    check_frame_behind::<Single<Rows, 4, 19>>(7, 20, 19);
}

#[test]
fn single_pages_and_rows() {
    check_frame::<Single<Pages, 75, 3>>(75, 21);
    check_frame::<Single<Rows, 9, 19>>(70, 19);
}

#[test]
fn strips_of_pages_and_rows() {
    check_strip::<Strip<Pages, 75, 1>>(75, 29, 4);
    check_strip::<Strip<Pages, 40, 2>>(40, 32, 4);
    check_strip::<Strip<Rows, 9, 8>>(72, 21, 21);
}

fn check_forgetting<M: WholeFrame + Default>() {
    let (mut memory, mut chip) = (M::default(), Chip::noisy(M::LINE_BYTES));
    assert!(!memory.may_have_changed());
    memory.forget_byte(1, 5);
    memory.forget_byte(1, M::LINE_BYTES);
    memory.forget_byte(M::LINES, 0);
    assert_eq!(chip.flush(&mut memory, usize::MAX), 1);
    assert_eq!(chip.0[1][4..7], [0x6B, 0x00, 0x6B]);
    memory.forget_line(2);
    assert_eq!(chip.flush(&mut memory, usize::MAX), M::LINE_BYTES);
    assert_eq!(chip.0[2], vec![0; M::LINE_BYTES]);
    assert!(!memory.may_have_changed());
}

#[test]
fn only_what_is_forgotten_is_sent_again() {
    check_forgetting::<Exact<Pages, 21, 4>>();
    check_forgetting::<Single<Pages, 21, 4>>();
}

#[test]
fn colours_are_not_asked_for_after_their_end() {
    fn check<M: WholeFrame + Default>(area: Rectangle) {
        for view in views(24, 24, &mut M::default()) {
            let (mut memory, mut calls) = (M::default(), 0);
            let stuttering = std::iter::from_fn(|| {
                calls += 1;
                (calls != 20).then_some(BinaryColor::On)
            });
            let Ok(()) = Canvas::new(&mut memory, view).fill_contiguous(&area, stuttering);
            assert_eq!(calls, 20);
        }
    }
    for x in [2, -3] {
        let area = Rectangle::new(Point::new(x, 1), Size::new(14, 9));
        check::<Exact<Pages, 24, 3>>(area);
        check::<Exact<Rows, 3, 24>>(area);
        check::<Single<Pages, 24, 3>>(area);
    }
}

#[test]
fn a_bitmap_needs_exactly_its_rows() {
    assert_eq!(Bitmap::new(&[0; 6], Size::new(9, 3)).unwrap().size(), Size::new(9, 3));
    assert!(Bitmap::new(&[], Size::new(0, 500)).is_ok());
    for length in [5, 7] {
        assert!(Bitmap::new(&vec![0; length], Size::new(9, 3)).is_err());
    }
    assert!(Bitmap::new(&[], Size::new(u32::MAX, u32::MAX)).is_err());
}

#[test]
fn a_memory_must_cover_the_panel() {
    assert!(require_fit::<Exact<Pages, 128, 4>>(128, 4).is_ok());
    assert!(require_fit::<Exact<Pages, 128, 4>>(129, 4).is_err());
    assert!(require_fit::<Single<Pages, 128, 4>>(128, 5).is_err());
    assert!(require_fit::<Strip<Pages, 128, 1>>(128, 8).is_ok());
    assert!(require_fit::<Strip<Pages, 128, 1>>(132, 8).is_err());
}

#[test]
fn a_quarter_turn_clears_the_frame_and_a_half_turn_keeps_it() {
    let (mut memory, mut view) = (Exact::<Pages, 16, 1>::new(), View::new(16, 8));
    let Ok(()) = Canvas::new(&mut memory, view).clear(BinaryColor::On);
    view.set_orientation(Rotation::Deg180.into(), &mut memory);
    assert_eq!(memory.line(0), [0xFF; 16]);
    view.set_orientation(Rotation::Deg270.into(), &mut memory);
    assert_eq!((memory.line(0), view.size()), (&[0; 16][..], Size::new(8, 16)));
}
