//! The arguments of `bitmap!`.

use proc_macro2::TokenTree;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitInt, LitStr, Result};

use super::shade::Shading;
use crate::arguments::{crate_path, options, switch, value};

pub struct Request {
    pub crate_path: TokenTree,
    pub file: LitStr,
    pub shading: Shading,
    pub order: Order,
}

impl Parse for Request {
    fn parse(input: ParseStream) -> Result<Self> {
        let crate_path = crate_path(input)?;
        if !input.peek(LitStr) {
            return Err(input.error("expected the path of an image file in quotes"));
        }
        let file = input.parse()?;
        let mut shading = Shading { inverts: false, threshold: 128, dithers: false };
        let mut order = Order::Pages;
        options(input, &["invert", "threshold", "dither", "order"], |name| {
            match name {
                "invert" => shading.inverts = switch(input)?,
                "threshold" => shading.threshold = threshold(&value(input)?)?,
                "dither" => shading.dithers = switch(input)?,
                _ => order = value(input)?,
            }
            Ok(())
        })?;
        Ok(Self { crate_path, file, shading, order })
    }
}

fn threshold(number: &LitInt) -> Result<u8> {
    number.base10_parse().map_err(|_| {
        Error::new(number.span(), format!("a threshold goes from 0 to 255, and this is {number}"))
    })
}

/// The order of the dots in the bytes.
pub enum Order {
    Pages,
    Rows,
}

impl Parse for Order {
    fn parse(input: ParseStream) -> Result<Self> {
        let refusal = input.error("the order is `pages` for the ST7565R, or `rows` for the RA8816");
        match input.parse::<Ident>() {
            Ok(name) if name == "pages" => Ok(Self::Pages),
            Ok(name) if name == "rows" => Ok(Self::Rows),
            _ => Err(refusal),
        }
    }
}
