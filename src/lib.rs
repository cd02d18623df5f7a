//! Home of the examples and of the tests that span crates.

/// Makes a doctest of each code block in these pages.
macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    aip16c23: "../docs/aip16c23.md",
    fonts: "../docs/fonts.md",
    getting_started: "../docs/getting-started.md",
    glass: "../docs/glass.md",
    hals: "../docs/hals.md",
    ra8816: "../docs/ra8816.md",
    ra8816_assumptions: "../docs/ra8816-assumptions.md",
    ra8816_effects: "../docs/ra8816-effects.md",
    ra8816_glass: "../docs/ra8816-glass.md",
    ra8816_keys: "../docs/ra8816-keys.md",
    ra8816_text: "../docs/ra8816-text.md",
    ra8860: "../docs/ra8860.md",
    readme: "../README.md",
    reliability: "../docs/reliability.md",
    st7565r: "../docs/st7565r.md",
    st7565r_look_alikes: "../docs/st7565r-look-alikes.md",
    testing: "../docs/testing.md",
    troubleshooting: "../docs/troubleshooting.md",
}
