//! Every trace that lcd-sim writes replays to the same picture and the same reports.

mod check;
mod matrix;
mod programs;
mod rules;
mod segments;
