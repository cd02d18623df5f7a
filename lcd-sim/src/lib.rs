//! Pin-level models of four LCD controllers for host tests.
