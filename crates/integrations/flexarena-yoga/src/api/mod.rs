//! The functions of Yoga 3.2.1's headers, a file for each header. Those have their documentation.

/// Exports functions whose first argument is a node or a config. With `NULL` for it they do nothing, and
/// give zero. What a callback throws passes through them.
macro_rules! export {
    ($(fn $name:ident($handle:ident: $type:ty $(, $argument:ident: $of:ty)*) $(-> $result:ty)? $body:block)*) => {$(
        #[unsafe(no_mangle)]
        extern "C-unwind" fn $name($handle: Option<$type> $(, $argument: $of)*) $(-> $result)? {
            let Some($handle) = $handle else { return Default::default() };
            $body
        }
    )*};
}

mod config;
mod enums;
mod layout;
mod node;
mod style;
mod value;
