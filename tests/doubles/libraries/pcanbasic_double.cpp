// PEAK's PCAN-Basic, as far as Qt's back end uses it, with a Robo-limb on the bus that tells its serial number.
// The hand starts in a quick grip, which locks its digits. Switches: "refusing" (no frame can be sent).
// It sets "commands" to the number of frames that the digits took, and for
// each motor from 1 to 6, "action1" and "speed1" and so on.
#include "tests/doubles/parts/switchboard.h"

#include <array>
#include <cstring>
#include <sys/eventfd.h>
#include <unistd.h>

namespace {

using namespace flexor::test;
using Status = std::uint32_t;
using Channel = std::uint16_t;

constexpr Status ok = 0;
constexpr Status transmitBufferFull = 0x01;
constexpr Status nothingReceived = 0x20;
constexpr Status illegalOperation = 0x8000000;
constexpr std::uint8_t receiveEvent = 0x03;
constexpr std::uint16_t oneMegabit = 0x0014;
constexpr std::uint32_t serialNumberId = 0x402;
constexpr std::uint32_t quickGripId = 0x301;

struct Message {
    std::uint32_t id;
    std::uint8_t type;
    std::uint8_t length;
    std::array<std::uint8_t, 8> data;
};

bool locked = true;
int replies = -1; ///< readable while a reply is waiting

Status notForThisHand(const char* call) {
    Switchboard::fromEnvironment().complain(call);
    return illegalOperation;
}

} // namespace

extern "C" {

Status CAN_Initialize(Channel, std::uint16_t bitRate, std::uint8_t, std::uint32_t, std::uint16_t) {
    locked = true;
    replies = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
    return bitRate == oneMegabit ? ok : notForThisHand("another bit rate");
}

Status CAN_Uninitialize(Channel) {
    close(replies);
    return ok;
}

Status CAN_GetValue(Channel, std::uint8_t parameter, void* value, std::uint32_t size) {
    std::memset(value, 0, size);
    if (parameter == receiveEvent) {
        std::memcpy(value, &replies, sizeof replies);
    }
    return ok;
}

Status CAN_SetValue(Channel, std::uint8_t, void*, std::uint32_t) {
    return ok;
}

Status CAN_Write(Channel, const Message* message) {
    const auto switches = Switchboard::fromEnvironment();
    if (switches.isOn("refusing")) {
        return transmitBufferFull;
    }
    if (message->id == serialNumberId) {
        eventfd_write(replies, 1);
    } else if (message->id == quickGripId) {
        locked = message->data[3] != 0;
    } else if (!locked) {
        const std::string motor = std::to_string(message->id - 0x100);
        switches.set("action" + motor, message->data[1]);
        switches.set("speed" + motor, message->data[2] * 256 + message->data[3]);
        switches.set("commands", switches.value("commands").value_or(0) + 1);
    }
    return ok;
}

Status CAN_Read(Channel, Message* message, void*) {
    eventfd_t waiting = 0;
    *message = {serialNumberId, 0, 4, {'R', 'L', 0, 1}};
    return eventfd_read(replies, &waiting) == 0 ? ok : nothingReceived;
}

Status CAN_GetErrorText(Status, std::uint16_t, char* text) {
    constexpr std::array words = std::to_array("The transmit buffer is full");
    std::memcpy(text, words.data(), words.size());
    return ok;
}

// Qt loads no library that lacks these.

Status CAN_Reset(Channel) {
    return ok;
}

Status CAN_GetStatus(Channel) {
    return ok;
}

Status CAN_FilterMessages(Channel, std::uint32_t, std::uint32_t, std::uint8_t) {
    return notForThisHand("a filter");
}

Status CAN_InitializeFD(Channel, char*) {
    return notForThisHand("CAN FD");
}

Status CAN_ReadFD(Channel, void*, void*) {
    return notForThisHand("CAN FD");
}

Status CAN_WriteFD(Channel, void*) {
    return notForThisHand("CAN FD");
}

} // extern "C"
