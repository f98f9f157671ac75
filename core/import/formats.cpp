#include "core/import/formats.h"

namespace flexor::importing {

Source openSource(Enquiry& enquiry) {
    return plainTable(readHead(enquiry), enquiry);
}

} // namespace flexor::importing
