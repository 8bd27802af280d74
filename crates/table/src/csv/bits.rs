//! The two bit tricks of the vector path.

use fearless_simd::Simd;

/// Sets each bit at or above an odd number of set bits.
#[inline(always)]
pub(super) fn prefix_xor(mut bits: u64) -> u64 {
    for shift in [1, 2, 4, 8, 16, 32] {
        bits ^= bits << shift;
    }
    bits
}

/// Writes `base` plus the place of each set bit, and some rubbish after them; and counts the bits.
/// `out` must have room for every bit, set or not.
#[inline(always)]
pub(super) fn write_places<S: Simd>(simd: S, words: &[u64], base: u32, out: &mut [u32]) -> usize {
    match simd.level() {
        #[cfg(target_arch = "x86_64")]
        level if let Some(avx512) = level.as_avx512() => {
            avx512::write_places(avx512, words, base, out)
        }
        _ => write_places_anywhere(words, base, out),
    }
}

/// Writing eight at a time, needed or not, leaves few branches to mispredict.
#[inline(always)]
fn write_places_anywhere(words: &[u64], mut base: u32, out: &mut [u32]) -> usize {
    let mut count = 0;
    for &word in words {
        let mut bits = word;
        for group in out[count..count + 64].as_chunks_mut::<8>().0 {
            for place in group {
                *place = base + bits.trailing_zeros();
                bits &= bits.wrapping_sub(1);
            }
            if bits == 0 {
                break;
            }
        }
        count += word.count_ones() as usize;
        base += 64;
    }
    count
}

#[cfg(target_arch = "x86_64")]
mod avx512 {
    use std::arch::x86_64::*;

    use fearless_simd::{SimdInto, kernel, u8x64, u32x16};

    const PLACES: [u8; 64] = {
        let (mut places, mut place) = ([0; 64], 0);
        while place < 64 {
            places[place] = place as u8;
            place += 1;
        }
        places
    };

    kernel!(
        /// One instruction packs the places of a word's bits.
        #[inline(always)]
        pub(super) fn write_places(
            avx512: Avx512,
            words: &[u64],
            base: u32,
            out: &mut [u32],
        ) -> usize {
            let all: u8x64<_> = PLACES.simd_into(avx512);
            let (mut base, mut count) = (_mm512_set1_epi32(base as i32), 0);
            for &word in words {
                let mut packed = _mm512_maskz_compress_epi8(word, all.into());
                let end = count + word.count_ones() as usize;
                loop {
                    let lowest = _mm512_cvtepu8_epi32(_mm512_castsi512_si128(packed));
                    let places: u32x16<_> = _mm512_add_epi32(lowest, base).simd_into(avx512);
                    out[count..count + 16].copy_from_slice(&*places);
                    count += 16;
                    if count >= end {
                        break;
                    }
                    packed = _mm512_alignr_epi32(packed, packed, 4);
                }
                (base, count) = (_mm512_add_epi32(base, _mm512_set1_epi32(64)), end);
            }
            count
        }
    );
}

#[cfg(test)]
mod tests {
    use fearless_simd::{Level, dispatch};

    use super::*;

    #[test]
    fn this_processor_and_the_portable_code_both_follow_the_definitions() {
        let mixed = (1..200_u64).map(|seed| seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let words: Vec<u64> = mixed
            .flat_map(|bits| [bits, bits & bits << 7, bits | bits >> 5])
            .chain([0, !0])
            .collect();
        for &bits in &words {
            let odd = (0..64).fold(0, |odd, place| {
                odd | u64::from((bits << (63 - place)).count_ones() % 2) << place
            });
            assert_eq!(prefix_xor(bits), odd);
        }

        let is_set = |place: &usize| words[place / 64] >> (place % 64) & 1 == 1;
        let places: Vec<_> = (0..64 * words.len()).filter(is_set).map(|it| it as u32 + 9).collect();
        let mut out = vec![0; 64 * words.len()];
        let count = dispatch!(Level::new(), simd => write_places(simd, &words, 9, &mut out));
        assert_eq!(out[..count], places);
        out.fill(0);
        let count = write_places_anywhere(&words, 9, &mut out);
        assert_eq!(out[..count], places);
    }
}
