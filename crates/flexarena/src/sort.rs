//! Sorting without allocating, with little code in a build for size.

/// The standard library's sort is quicker than a heapsort, and takes 7 KB of flash for each type.
pub(crate) fn sort_by_key<T, K: Ord>(list: &mut [T], key: impl Fn(&T) -> K) {
    if cfg!(for_size) { heapsort(list, key) } else { list.sort_unstable_by_key(key) }
}

pub(crate) fn sort(pairs: &mut [(i32, i32)]) {
    sort_by_key(pairs, |&pair| pair);
}

fn heapsort<T, K: Ord>(list: &mut [T], key: impl Fn(&T) -> K) {
    let sift_down = |heap: &mut [T], mut at: usize| loop {
        let children = (2 * at + 1..heap.len()).take(2);
        match children.max_by_key(|&child| key(&heap[child])) {
            Some(child) if key(&heap[child]) > key(&heap[at]) => {
                heap.swap(core::mem::replace(&mut at, child), child)
            }
            _ => break,
        }
    };
    (0..list.len() / 2).rev().for_each(|at| sift_down(list, at));
    for end in (1..list.len()).rev() {
        list.swap(0, end);
        sift_down(&mut list[..end], 0);
    }
}

#[test]
fn the_heapsort_sorts() {
    for len in 0..40 {
        let mut list: alloc::vec::Vec<_> = (0..len).map(|index| index * 17 % 13).collect();
        let mut sorted = list.clone();
        sorted.sort_unstable();
        heapsort(&mut list, |&number| number);
        assert_eq!(list, sorted);
    }
}
