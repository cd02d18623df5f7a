//! The user's files.

use std::borrow::Cow;
use std::fmt::Display;
use std::path::{self, PathBuf};
use std::{env, fs};

use encoding_rs::Encoding;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, LitStr, Result};

/// A file that a macro's argument names.
pub struct File {
    name: LitStr,
    path: PathBuf,
    pub bytes: Vec<u8>,
}

impl File {
    /// Reads the file. A relative path starts at the user's `Cargo.toml`, because Rust 1.85 does not
    /// tell a macro which source file calls it.
    pub fn read(name: &LitStr) -> Result<Self> {
        let path =
            PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(name.value());
        let path = path::absolute(&path).unwrap_or(path);
        match fs::read(&path) {
            Ok(bytes) => Ok(Self { name: name.clone(), path, bytes }),
            Err(error) => {
                let message = format!(
                    "cannot read {}: {error}. A relative path starts at the directory of Cargo.toml",
                    path.display()
                );
                Err(Error::new(name.span(), message))
            }
        }
    }

    /// An error that names the file, and points at its name in the source.
    pub fn error(&self, problem: impl Display) -> Error {
        Error::new(self.name.span(), format!("{}: {problem}", self.name.value()))
    }

    /// The file as text with line feeds. The text formats say all that matters in ASCII, so the
    /// encoding of a comment does no harm.
    pub fn text(&self) -> Cow<'_, str> {
        let text = match Encoding::for_bom(&self.bytes) {
            Some((encoding, _)) => encoding.decode(&self.bytes).0,
            None => String::from_utf8_lossy(&self.bytes),
        };
        if text.contains('\n') { text } else { text.replace('\r', "\n").into() }
    }

    /// An item that makes cargo build the caller again when the file changes. It takes no flash.
    pub fn watch(&self) -> TokenStream {
        let path = self.path.to_string_lossy();
        quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        )
    }
}
