//! `bitmap!`: decodes an image file, decides which dots are lit, and packs them.

mod decode;
mod request;
mod shade;
mod size;
mod xbm;

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Result;

use crate::file::File;
use request::{Order, Request};

pub fn expand(request: Request) -> Result<TokenStream> {
    let file = File::read(&request.file)?;
    let image = decode::decode(&file).map_err(|problem| file.error(problem))?;
    let dots = request.shading.apply(&image);
    let (constructor, bytes) = match request.order {
        Order::Pages => (quote!(from_pages), dots.pages()),
        Order::Rows => (quote!(new), dots.rows()),
    };
    let (crate_path, watch, bytes) =
        (request.crate_path, file.watch(), Literal::byte_string(&bytes));
    let (width, height) = image.dimensions();
    Ok(quote!({
        #watch
        #crate_path::__private::checked!(
            #crate_path::Bitmap::#constructor(#bytes, #crate_path::__private::Size::new(#width, #height))
        )
    }))
}
