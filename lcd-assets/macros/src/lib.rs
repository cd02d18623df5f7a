#![doc = include_str!("../README.md")]

mod arguments;
mod bitmap;
mod dots;
mod file;
mod font;

use proc_macro::TokenStream;

/// Takes the path of `lcd-assets`, a comma, and the arguments of its `font!`.
#[proc_macro]
pub fn font(input: TokenStream) -> TokenStream {
    syn::parse(input).and_then(font::expand).unwrap_or_else(report).into()
}

/// Takes the path of `lcd-assets`, a comma, and the arguments of its `bitmap!`.
#[proc_macro]
pub fn bitmap(input: TokenStream) -> TokenStream {
    syn::parse(input).and_then(bitmap::expand).unwrap_or_else(report).into()
}

fn report(error: syn::Error) -> proc_macro2::TokenStream {
    error.into_compile_error()
}
