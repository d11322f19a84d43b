#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <sys/mman.h>

namespace gss::io {

/// Asks for huge pages, where a block spans some. First touching small ones costs more than filling them.
inline void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = 2 << 20;
    const std::size_t before = -reinterpret_cast<std::uintptr_t>(block) % huge_page;
    if (bytes >= 2 * huge_page)
        ::madvise(static_cast<char*>(block) + before, (bytes - before) / huge_page * huge_page,
                  MADV_HUGEPAGE);
#endif
}

/// `reserve`, for a vector that may take many megabytes.
template <class T>
void reserve_large(std::vector<T>& items, std::size_t count)
{
    if (count <= items.capacity())
        return;
    std::vector<T> larger;
    larger.reserve(count);
    prefer_huge_pages(larger.data(), count * sizeof(T));
    larger.assign(items.begin(), items.end());
    items = std::move(larger);
}

} // namespace gss::io
