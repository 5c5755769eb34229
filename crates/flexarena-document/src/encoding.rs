//! From the encodings that files come in to UTF-8.

use std::borrow::Cow;

use encoding_rs::{
    DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252, X_USER_DEFINED,
};

use crate::error::{Error, quoted};
use crate::html;

/// Input without its byte-order mark, in some encoding that extends ASCII.
pub(crate) struct Unmarked<'a> {
    pub(crate) bytes: Cow<'a, [u8]>,
    /// Whether the bytes are known to be UTF-8, whatever they say of themselves.
    is_unicode: bool,
}

impl<'a> Unmarked<'a> {
    pub(crate) fn new(bytes: Cow<'a, [u8]>) -> Result<Self, Error> {
        // Both formats start with an ASCII character, so its zero bytes give the encoding away.
        let (encoding, mark_length) = match *bytes {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
                return Err(Error::new("the input is binary or UTF-32; save it as UTF-8"));
            }
            [1..0x80, 0, ..] => (UTF_16LE, 0),
            [0, 1..0x80, ..] => (UTF_16BE, 0),
            _ => match Encoding::for_bom(&bytes) {
                Some(marked) => marked,
                None => return Ok(Self { bytes, is_unicode: false }),
            },
        };
        let unmarked = &bytes[mark_length..];
        let bytes = if encoding == UTF_8 {
            unmarked.to_vec()
        } else {
            decode(unmarked, encoding)?.into_owned().into_bytes()
        };
        Ok(Self { bytes: bytes.into(), is_unicode: true })
    }

    /// The text of a page, with a warning if its encoding had to be guessed.
    pub(crate) fn html(&self) -> Result<(Cow<'_, str>, Option<String>), Error> {
        if self.is_unicode {
            return Ok((utf8(&self.bytes)?, None));
        }
        if let Some(encoding) = self.declared_encoding()? {
            return Ok((decode(&self.bytes, encoding)?, None));
        }
        if let Ok(text) = utf8(&self.bytes) {
            return Ok((text, None));
        }
        let warning = "the page is not UTF-8 and names no encoding, so it was read as \
            windows-1252; add <meta charset=\"...\"> if that is wrong";
        Ok((decode(&self.bytes, WINDOWS_1252)?, Some(warning.to_owned())))
    }

    /// The first known one that a page names. It is an error to name only unknown ones.
    fn declared_encoding(&self) -> Result<Option<&'static Encoding>, Error> {
        let mut unknown = None;
        for label in html::declared_encodings(&self.bytes) {
            match Encoding::for_label_no_replacement(label.as_bytes()) {
                Some(encoding) if encoding == X_USER_DEFINED => return Ok(Some(WINDOWS_1252)),
                // A page that says UTF-16 in ASCII is not, and this turns that into UTF-8.
                Some(encoding) => return Ok(Some(encoding.output_encoding())),
                None => unknown = unknown.or(Some(label)),
            }
        }
        unknown.map_or(Ok(None), |it| Err(Error::new(format!("unknown encoding {}", quoted(&it)))))
    }
}

pub(crate) fn utf8(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    decode(bytes, UTF_8)
}

fn decode<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Result<Cow<'a, str>, Error> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
        let message = format!("the text is not valid {}; save it as UTF-8", encoding.name());
        Error::new(message).on_line(line_of_fault(bytes, encoding))
    })
}

fn line_of_fault(mut bytes: &[u8], encoding: &'static Encoding) -> usize {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut buffer = [0; 4096];
    let mut line = 1;
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(bytes, &mut buffer, true);
        line += buffer[..written].iter().filter(|&&byte| byte == b'\n').count();
        if result != DecoderResult::OutputFull {
            return line;
        }
        bytes = &bytes[read..];
    }
}
