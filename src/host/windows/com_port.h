/* A COM port that never makes its caller wait, except while it is being closed. */
#ifndef KIMLAB_HOST_WINDOWS_COM_PORT_H
#define KIMLAB_HOST_WINDOWS_COM_PORT_H

#include "host/serial.h"

typedef struct ComPort ComPort;

void com_port_close(ComPort *port);

/* False once its adapter has been unplugged. */
bool com_port_is_there(const ComPort *port);

/* These return how many bytes have passed. */
size_t com_port_receive(ComPort *port, uint8_t *bytes, size_t size);
size_t com_port_send(ComPort *port, const uint8_t *bytes, size_t size);

#endif
