//! What the arguments of the two macros have in common.

use proc_macro2::TokenTree;
use syn::parse::ParseStream;
use syn::{Error, Ident, LitBool, Result, Token};

/// Takes the `$crate` that comes first. Through it the output finds its types, under whatever name
/// the user knows `lcd-assets`.
pub fn crate_path(input: ParseStream) -> Result<TokenTree> {
    let path = input.parse()?;
    input.parse::<Token![,]>()?;
    Ok(path)
}

/// Reads `, name ...` until the input ends. `take` reads what follows each name, which is one of `known`.
pub fn options(
    input: ParseStream,
    known: &[&str],
    mut take: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let list = format!("the options are `{}`", known.join("`, `"));
    let mut seen = Vec::new();
    while !input.is_empty() {
        input.parse::<Token![,]>()?;
        if input.is_empty() {
            break;
        }
        let name: Ident = input
            .parse()
            .map_err(|error| Error::new(error.span(), format!("expected an option: {list}")))?;
        if !known.iter().any(|known| name == known) {
            return Err(Error::new(name.span(), format!("there is no option `{name}`: {list}")));
        } else if seen.contains(&name) {
            return Err(Error::new(name.span(), format!("`{name}` is given twice")));
        }
        take(&name.to_string())?;
        seen.push(name);
    }
    Ok(())
}

/// Reads `= value`.
pub fn value<T: syn::parse::Parse>(input: ParseStream) -> Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

/// Reads `= value` or `= [value, ...]`.
pub fn values<T: syn::parse::Parse>(input: ParseStream) -> Result<Vec<T>> {
    input.parse::<Token![=]>()?;
    if !input.peek(syn::token::Bracket) {
        return Ok(vec![input.parse()?]);
    }
    let list;
    syn::bracketed!(list in input);
    Ok(list.parse_terminated(T::parse, Token![,])?.into_iter().collect())
}

/// Reads what follows a switch: nothing, `= true` or `= false`.
pub fn switch(input: ParseStream) -> Result<bool> {
    Ok(!input.peek(Token![=]) || value::<LitBool>(input)?.value)
}
