#pragma once

#include "gss/formats/format.hh"
#include "gss/io/sink.hh"

#include <memory>

namespace gss::writers {

class Compressor : public io::Sink {
public:
    virtual void finish() = 0;
};

/// One that writes to `sink`. Null for no compression.
std::unique_ptr<Compressor> compressor_for(formats::Compression compression, io::Sink& sink);

} // namespace gss::writers
