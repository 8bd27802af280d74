//! The two bit tricks of the vector path. With AVX-512 each takes a few instructions.

use fearless_simd::Simd;

/// Sets each bit at or above an odd number of set bits.
#[inline(always)]
pub(super) fn prefix_xor<S: Simd>(simd: S, bits: u64) -> u64 {
    match simd.level() {
        #[cfg(target_arch = "x86_64")]
        level if let Some(avx512) = level.as_avx512() => avx512::prefix_xor(avx512, bits),
        _ => portable::prefix_xor(bits),
    }
}

/// Writes `base` plus the place of each set bit, and some rubbish after them.
#[inline(always)]
pub(super) fn write_places<S: Simd>(simd: S, bits: u64, base: u32, out: &mut [u32; 64]) {
    match simd.level() {
        #[cfg(target_arch = "x86_64")]
        level if let Some(avx512) = level.as_avx512() => {
            avx512::write_places(avx512, bits, base, out)
        }
        _ => portable::write_places(bits, base, out),
    }
}

mod portable {
    #[inline(always)]
    pub(super) fn prefix_xor(mut bits: u64) -> u64 {
        for shift in [1, 2, 4, 8, 16, 32] {
            bits ^= bits << shift;
        }
        bits
    }

    /// Writing eight at a time, needed or not, leaves few branches to mispredict.
    #[inline(always)]
    pub(super) fn write_places(mut bits: u64, base: u32, out: &mut [u32; 64]) {
        for group in out.as_chunks_mut::<8>().0 {
            for place in group {
                *place = base + bits.trailing_zeros();
                bits &= bits.wrapping_sub(1);
            }
            if bits == 0 {
                break;
            }
        }
    }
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
        /// A carry-less product with all ones.
        #[inline(always)]
        pub(super) fn prefix_xor(_avx512: Avx512, bits: u64) -> u64 {
            let product =
                _mm_clmulepi64_si128(_mm_cvtsi64_si128(bits as i64), _mm_set1_epi8(-1), 0);
            _mm_cvtsi128_si64(product) as u64
        }
    );

    kernel!(
        #[inline(always)]
        pub(super) fn write_places(avx512: Avx512, bits: u64, base: u32, out: &mut [u32; 64]) {
            let all: u8x64<_> = PLACES.simd_into(avx512);
            let mut packed = _mm512_maskz_compress_epi8(bits, all.into());
            for (index, group) in out.as_chunks_mut::<16>().0.iter_mut().enumerate() {
                let lowest = _mm512_cvtepu8_epi32(_mm512_castsi512_si128(packed));
                let places: u32x16<_> =
                    _mm512_add_epi32(lowest, _mm512_set1_epi32(base as i32)).simd_into(avx512);
                *group = places.into();
                if bits.count_ones() as usize <= 16 * (index + 1) {
                    break;
                }
                packed = _mm512_alignr_epi32(packed, packed, 4);
            }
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
        for bits in mixed.flat_map(|bits| [bits, bits & bits << 7, bits | bits >> 5]).chain([0, !0])
        {
            let places: Vec<u32> =
                (0..64).filter(|place| bits >> place & 1 == 1).map(|place| place + 9).collect();
            let odd = (0..64).fold(0, |odd, place| {
                odd | u64::from((bits << (63 - place)).count_ones() % 2) << place
            });

            let (mut here, mut anywhere) = ([0; 64], [0; 64]);
            dispatch!(Level::new(), simd => write_places(simd, bits, 9, &mut here));
            portable::write_places(bits, 9, &mut anywhere);
            assert!(here.starts_with(&places) && anywhere.starts_with(&places), "{bits:x}");
            assert_eq!(dispatch!(Level::new(), simd => prefix_xor(simd, bits)), odd);
            assert_eq!(portable::prefix_xor(bits), odd);
        }
    }
}
