//! Runs html5ever, and stops it as soon as the page is past a limit.

use std::cell::{Cell, OnceCell};

use html5ever::TokenizerResult;
use html5ever::tokenizer::{
    BufferQueue, Tag, TagKind, Token, TokenSink, TokenSinkResult, Tokenizer, TokenizerOpts,
};
use html5ever::tree_builder::TreeBuilder;

use super::dom::{Dom, Element, Handle};
use crate::document::Document;
use crate::error::{Error, printable};
use crate::names::is_among;
use crate::outline::{too_deep, too_many_nodes};

const CHUNK_BYTES: usize = 16 << 10;
/// How far into a page its encoding may be named.
const PROLOGUE_BYTES: usize = 64 << 10;
/// Some markup takes the parser quadratic time. This many [`steps`] are a few seconds.
const MAX_STEPS: u64 = 500_000_000;
const STEPS_TO_COPY_AN_ATTRIBUTE: u64 = 10;
/// A tag's attributes cannot be counted until it ends, so the words that could be one are.
const MAX_WORDS_IN_A_TAG: usize = 100_000;
/// Allows for `<html>`, `<head>` and the like, which the outline's exact limits do not count.
const SLACK: usize = 8;
const VOID: &str = "area base br col embed hr img input link meta source track wbr";
const FORMATTING: &str = "a b big code em font i nobr s small strike strong tt u";

pub(super) struct Page {
    pub(super) elements: Vec<Element>,
    /// The first place where the parser's reading may surprise the author.
    pub(super) warning: Option<String>,
}

/// Sits between the tokenizer and the tree builder.
struct Watcher {
    builder: TreeBuilder<Handle, Dom>,
    steps: Cell<u64>,
    words_since_token: Cell<usize>,
    refusal: OnceCell<Error>,
    warning: OnceCell<String>,
}

fn tokenizer() -> Tokenizer<Watcher> {
    let watcher = Watcher {
        builder: TreeBuilder::new(Dom::new(), Default::default()),
        steps: Cell::new(0),
        words_since_token: Cell::new(0),
        refusal: OnceCell::new(),
        warning: OnceCell::new(),
    };
    // It would drop a U+FEFF at the start of every chunk.
    Tokenizer::new(watcher, TokenizerOpts { discard_bom: false, ..Default::default() })
}

pub(super) fn parse(mut html: &str) -> Result<Page, Error> {
    let (tokenizer, queue) = (tokenizer(), BufferQueue::default());
    while !html.is_empty() && tokenizer.sink.refusal.get().is_none() {
        let end = (CHUNK_BYTES..html.len()).find(|&end| html.is_char_boundary(end));
        let (chunk, rest) = html.split_at(end.unwrap_or(html.len()));
        tokenizer.sink.count_words(chunk);
        queue.push_back(chunk.into());
        while !matches!(tokenizer.feed(&queue), TokenizerResult::Done) {}
        html = rest;
    }
    tokenizer.end();
    let Watcher { builder, refusal, warning, .. } = tokenizer.sink;
    let page = Page { elements: builder.sink.elements.into_inner(), warning: warning.into_inner() };
    refusal.into_inner().map_or(Ok(page), Err)
}

/// The labels of the encodings that the `<meta>` tags near the start of a page name.
pub(crate) fn declared_encodings(bytes: &[u8]) -> impl Iterator<Item = String> {
    let prologue = String::from_utf8_lossy(&bytes[..bytes.len().min(PROLOGUE_BYTES)]);
    let (tokenizer, queue) = (tokenizer(), BufferQueue::default());
    queue.push_back((*prologue).into());
    std::iter::from_fn(move || {
        loop {
            match tokenizer.feed(&queue) {
                TokenizerResult::Done => return None,
                TokenizerResult::EncodingIndicator(label) => return Some(label.into()),
                TokenizerResult::Script(_) => {}
            }
        }
    })
}

/// About the most work that a token can cause at `depth`. The parser searches the open elements,
/// compares a tag's attributes with each other, and a formatting tag's with those of the open ones.
fn steps(token: &Token, depth: u64) -> u64 {
    let Token::TagToken(tag) = token else { return depth };
    let attributes = tag.attrs.len() as u64;
    let is_compared = tag.kind == TagKind::StartTag && is_among(FORMATTING, &tag.name);
    let copies = if is_compared { depth * (1 + attributes) } else { 0 };
    depth + attributes * attributes + copies * STEPS_TO_COPY_AN_ATTRIBUTE
}

impl Watcher {
    fn refuse(&self, message: String) {
        let line = self.builder.sink.line.get() as usize;
        self.refusal.get_or_init(|| Error::new(message).on_line(line));
    }

    fn count_words(&self, chunk: &str) {
        let is_separator = |byte: &u8| byte.is_ascii_whitespace() || b"/\"'".contains(byte);
        let words = self.words_since_token.get() + chunk.bytes().filter(is_separator).count();
        self.words_since_token.set(words);
        if words > MAX_WORDS_IN_A_TAG {
            self.refuse(format!(
                "a tag or comment has more than the limit of {MAX_WORDS_IN_A_TAG} words"
            ));
        }
    }

    fn check_limits(&self) {
        let dom = &self.builder.sink;
        if dom.depth.get() as usize > Document::MAX_DEPTH + SLACK {
            self.refuse(too_deep());
        } else if self.element_count() > Document::MAX_NODES + SLACK {
            self.refuse(too_many_nodes());
        } else if self.steps.get() + dom.attribute_count.get() * STEPS_TO_COPY_AN_ATTRIBUTE
            > MAX_STEPS
        {
            self.refuse(format!(
                "the page takes more than the limit of {MAX_STEPS} steps to parse: it has too many \
                 attributes, or too many tags deep down"
            ));
        }
    }

    fn element_count(&self) -> usize {
        self.builder.sink.elements.borrow().len()
    }

    fn process_tag(&self, tag: Tag, line: u64) -> TokenSinkResult<Handle> {
        let (name, is_self_closing, count) =
            (tag.name.clone(), tag.self_closing, self.element_count());
        let is_styled = tag.kind == TagKind::StartTag
            && tag.attrs.iter().any(|attribute| &*attribute.name.local == "style");
        let was_foreign = self.adjusted_current_node_present_but_not_in_html_namespace();
        let result = self.builder.process_token(Token::TagToken(tag), line);

        let warn = |what: &str| {
            self.warning.get_or_init(|| format!("line {line}: <{}> {what}", printable(&name, 60)));
        };
        let created = &self.builder.sink.elements.borrow()[count..];
        let is_kept = || created.last().is_some_and(|last| last.tag().eq_ignore_ascii_case(&name));
        if is_styled && !is_kept() && !is_among("html body image", &name) {
            warn("is out of place, and is dropped as in a browser");
        } else if is_self_closing
            && !was_foreign
            && !is_among(VOID, &name)
            && !is_among("svg math", &name)
        {
            warn("is not closed by `/>` in HTML, so what follows it is inside it");
        }
        match result {
            // html5ever also takes the `charset` of a `<link>` and the like for the page's.
            TokenSinkResult::EncodingIndicator(_) if &*name != "meta" => TokenSinkResult::Continue,
            result => result,
        }
    }
}

impl TokenSink for Watcher {
    type Handle = Handle;

    fn process_token(&self, token: Token, line: u64) -> TokenSinkResult<Handle> {
        if self.refusal.get().is_some() || matches!(token, Token::ParseError(_)) {
            return TokenSinkResult::Continue;
        }
        self.words_since_token.set(0);
        self.builder.sink.line.set(line as u32);
        self.steps.set(self.steps.get() + steps(&token, self.builder.sink.depth.get().into()));
        let result = match token {
            Token::TagToken(tag) => self.process_tag(tag, line),
            _ => self.builder.process_token(token, line),
        };
        self.check_limits();
        result
    }

    fn end(&self) {
        self.builder.end();
    }

    fn adjusted_current_node_present_but_not_in_html_namespace(&self) -> bool {
        self.builder.adjusted_current_node_present_but_not_in_html_namespace()
    }
}
