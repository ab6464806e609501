#pragma once

namespace callboard::simd {

#if defined(__x86_64__)
template <class Work>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]] auto with_extensions(Work work) {
  return work();
}

/// Runs `work`, compiled for AVX2 and the bit instructions if this processor has them, else for plain x86-64.
template <class Work>
auto accelerated(Work work) {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") ? with_extensions(work) : work();
}
#else
template <class Work>
auto accelerated(Work work) {
  return work();
}
#endif

}  // namespace callboard::simd
