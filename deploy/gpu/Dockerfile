# NVIDIA's Triton with quakeserve, PyTorch and TensorRT. `make gpu` builds and runs it.
# These go together: Triton's image has CUDA 12.9 and needs driver 575, this PyTorch is built for CUDA 12.8,
# and TensorRT is the image's own version. From 2.11 on, PyTorch is built for CUDA 13 and needs driver 580.
ARG TRITON_RELEASE=25.06
FROM nvcr.io/nvidia/tritonserver:${TRITON_RELEASE}-py3
ARG TORCH_VERSION=2.10.0

RUN apt-get update \
    && apt-get install --yes --no-install-recommends g++ python3-dev python3-venv \
    && rm -rf /var/lib/apt/lists/*
RUN python3 -m venv /opt/quakeserve && /opt/quakeserve/bin/pip install --no-cache-dir --upgrade pip
ENV PATH=/opt/quakeserve/bin:$PATH
COPY . /source
# TensorRT's package is a placeholder that downloads from NVIDIA's own index, so a mirror alone is not enough.
RUN pip install --no-cache-dir "/source[tensorrt]" "torch==${TORCH_VERSION}" "tensorrt==${TRT_VERSION%+*}"

# NVIDIA_TF32_OVERRIDE stays unset: a plan loads only under the value that it was built with.
# HOME and USER let it run under the caller's user id, so that the files in /models are the caller's.
ENV HOME=/tmp USER=quakeserve
WORKDIR /models
CMD quakeserve export seismollm --repository /models --target tensorrt --precision fp16 --fused \
    && quakeserve bench --repository /models --serve --target-ms 8 --json /models/gpu.json
