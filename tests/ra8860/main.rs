//! The RA8860 driver against its model.

mod demo_program;
