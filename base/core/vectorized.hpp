// NFOLD_VECTORIZED has GCC compile a function for AVX2 and for baseline x86-64, and the loader pick
// one.
#pragma once

// The thread sanitizer is not yet running when the loader picks a version.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define NFOLD_VECTORIZED __attribute__((target_clones("avx2", "default")))
#else
#define NFOLD_VECTORIZED
#endif
