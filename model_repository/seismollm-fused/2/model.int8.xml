<?xml version="1.0"?>
<net name="onnx_Frontend_IR" version="11">
	<layers>
		<layer id="0" name="waveform" type="Parameter" version="opset1">
			<data shape="?,3,6000" element_type="f32" />
			<output>
				<port id="0" precision="FP32" names="waveform">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6000</dim>
				</port>
			</output>
		</layer>
		<layer id="1" name="heads/uncertainty_scales" type="Const" version="opset1">
			<data element_type="f32" shape="4" offset="0" size="16" />
			<output>
				<port id="0" precision="FP32" names="heads/uncertainty_scales">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="2" name="Constant_804588" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="3" name="heads//Constant_68" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="24" size="32" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_68_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="4" name="heads//Split_4" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_4_output_0">
					<dim>1</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_4_output_1">
					<dim>1</dim>
				</port>
				<port id="5" precision="FP32" names="heads//Split_4_output_2">
					<dim>1</dim>
				</port>
				<port id="6" precision="FP32" names="heads//Split_4_output_3">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="5" name="heads//Constant_72" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_72_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="6" name="heads//Squeeze_7" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_7_output_0" />
			</output>
		</layer>
		<layer id="7" name="heads//Constant_78" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="56" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_78_output_0" />
			</output>
		</layer>
		<layer id="8" name="heads//Mul_11" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_11_output_0" />
			</output>
		</layer>
		<layer id="9" name="preprocess//Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="10" name="preprocess//Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="11" name="preprocess//Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="12" name="preprocess//Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="13" name="preprocess//Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6000</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="14" name="preprocess//Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="15" name="preprocess//Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="16" name="preprocess//Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="17" name="preprocess//Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="18" name="preprocess//Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6000</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="19" name="preprocess//Sub" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Sub_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="20" name="Constant_803236" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="21" name="Constant_803233" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="100" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="22" name="preprocess//Constant_11" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="104" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_11_output_0" />
			</output>
		</layer>
		<layer id="23" name="Constant_803222" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="112" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="24" name="preprocess//Flatten" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Flatten_output_0">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
			</output>
		</layer>
		<layer id="25" name="preprocess//Abs" type="Abs" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Abs_output_0">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
			</output>
		</layer>
		<layer id="26" name="preprocess//Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="27" name="preprocess//ReduceMax" type="ReduceMax" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceMax_output_0">
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="28" name="preprocess//Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="29" name="preprocess//Unsqueeze" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_output_0">
					<dim>-1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="30" name="preprocess//Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="31" name="preprocess//Unsqueeze_1" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_1_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="32" name="Maximum_803234" type="Maximum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="33" name="preprocess//Clip" type="Minimum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Clip_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="34" name="preprocess//Reciprocal" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="true" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reciprocal_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="35" name="preprocess//Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="36" name="preprocess//Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="37" name="preprocess//Unsqueeze_2" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_2_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="38" name="preprocess//Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="128" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_14_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="39" name="Constant_803244" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="40" name="preprocess//Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="144" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="41" name="preprocess//ConstantOfShape" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//ConstantOfShape_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="42" name="preprocess//Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>6</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Concat_output_0">
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="43" name="preprocess//Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="152" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_15_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="44" name="preprocess//Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>8</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_output_0">
					<dim>4</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="45" name="preprocess//Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="46" name="preprocess//Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="168" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="47" name="preprocess//Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="48" name="preprocess//Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="49" name="preprocess//Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_2_output_0">
					<dim>4</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="50" name="Constant_803254" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="176" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="51" name="preprocess//Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Transpose_output_0">
					<dim>2</dim>
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="52" name="preprocess//Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="53" name="preprocess//Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_1_output_0">
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="54" name="preprocess//Cast" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Cast_output_0">
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="55" name="Constant_803262" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="56" name="Split_803263" type="Split" version="opset1">
			<data num_splits="2" />
			<input>
				<port id="0" precision="I64">
					<dim>8</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="57" name="Constant_803261" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="58" name="preprocess//Pad" type="Pad" version="opset12">
			<data pad_mode="constant" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
				<port id="3" precision="FP32" />
			</input>
			<output>
				<port id="4" precision="FP32" names="preprocess//Pad_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>3</dim>
					<dim>6096</dim>
				</port>
			</output>
		</layer>
		<layer id="59" name="preprocess//Constant_21" type="Const" version="opset1">
			<data element_type="f32" shape="16, 1, 1, 104" offset="196" size="6656" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_21_output_0">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>104</dim>
				</port>
			</output>
		</layer>
		<layer id="60" name="preprocess//Conv" type="Convolution" version="opset1">
			<data strides="1, 8" dilations="1, 1" pads_begin="0, 0" pads_end="0, 0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>3</dim>
					<dim>6096</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>104</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="61" name="preprocess//Constant_44" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_44_output_0" />
			</output>
		</layer>
		<layer id="62" name="preprocess//Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="63" name="preprocess//Constant_22" type="Const" version="opset1">
			<data element_type="f32" shape="16, 16, 3, 1" offset="6852" size="3072" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_22_output_0">
					<dim>16</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="64" name="preprocess//Conv_1" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 0" pads_end="0, 0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>16</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="65" name="preprocess//Constant_24" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="9928" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_24_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="66" name="Constant_803280" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="67" name="preprocess//Constant_23" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="144" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_23_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="68" name="preprocess//ConstantOfShape_1" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//ConstantOfShape_1_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="69" name="preprocess//Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>6</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Concat_1_output_0">
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="70" name="preprocess//Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="152" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_25_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="71" name="preprocess//Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>8</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_2_output_0">
					<dim>4</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="72" name="preprocess//Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="73" name="preprocess//Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="168" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_28_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="74" name="preprocess//Constant_29" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_29_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="75" name="preprocess//Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_26_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="76" name="preprocess//Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_3_output_0">
					<dim>4</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="77" name="Constant_803290" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="176" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="78" name="preprocess//Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Transpose_1_output_0">
					<dim>2</dim>
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="79" name="preprocess//Constant_30" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_30_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="80" name="preprocess//Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_3_output_0">
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="81" name="preprocess//Cast_1" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Cast_1_output_0">
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="82" name="Constant_803298" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="83" name="Split_803299" type="Split" version="opset1">
			<data num_splits="2" />
			<input>
				<port id="0" precision="I64">
					<dim>8</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="84" name="Constant_803297" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="85" name="preprocess//Pad_1" type="Pad" version="opset12">
			<data pad_mode="constant" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
				<port id="3" precision="FP32" />
			</input>
			<output>
				<port id="4" precision="FP32" names="preprocess//Pad_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>797</dim>
				</port>
			</output>
		</layer>
		<layer id="86" name="preprocess//Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="16, 1, 1, 48" offset="9944" size="3072" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_31_output_0">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="87" name="Constant_803310" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="13016" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="88" name="ShapeOf_803311" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="89" name="Constant_803308" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="90" name="Constant_803309" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="13024" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="91" name="VariadicSplit_803312" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="92" name="Divide_803313" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="93" name="Concat_803314" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="94" name="Reshape_803315" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="95" name="preprocess//Conv_2" type="GroupConvolution" version="opset1">
			<data strides="1, 1" pads_begin="0, 0" pads_end="0, 0" dilations="1, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>797</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_2_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="96" name="preprocess//Constant_32" type="Const" version="opset1">
			<data element_type="f32" shape="1, 16, 1, 750" offset="13040" size="48000" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_32_output_0">
					<dim>1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="97" name="preprocess//Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_2_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="98" name="preprocess//Constant_33" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="61040" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_33_output_0" />
			</output>
		</layer>
		<layer id="99" name="preprocess//Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="100" name="preprocess//Sqrt_6" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_6_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="101" name="preprocess//Div_1" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="102" name="preprocess//Constant_45" type="Const" version="opset1">
			<data element_type="f32" shape="16, 16, 1, 1" offset="61044" size="1024" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_45_output_0">
					<dim>16</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="103" name="preprocess//Conv_4" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 0" pads_end="0, 0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>16</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_4_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="104" name="preprocess//Mul_8" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_8_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="105" name="preprocess//Constant_47" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_47_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="106" name="preprocess//Constant_48" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_48_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="107" name="preprocess//Constant_49" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_49_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="108" name="preprocess//Constant_46" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_46_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="109" name="preprocess//Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_4_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="110" name="preprocess//Constant_51" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_51_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="111" name="preprocess//Constant_52" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_52_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="112" name="preprocess//Constant_53" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_53_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="113" name="preprocess//Constant_50" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_50_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="114" name="preprocess//Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_5_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="115" name="preprocess//Mul_9" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_9_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="116" name="preprocess//Constant_54" type="Const" version="opset1">
			<data element_type="f32" shape="4, 16, 1, 1" offset="62068" size="256" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_54_output_0">
					<dim>4</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="117" name="preprocess//Conv_5" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 0" pads_end="0, 0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>4</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="polarisation">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="118" name="preprocess//Constant_43" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62324" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_43_output_0" />
			</output>
		</layer>
		<layer id="119" name="preprocess//Constant_42" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62328" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_42_output_0" />
			</output>
		</layer>
		<layer id="120" name="preprocess//Sqrt" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="121" name="preprocess//Sqrt_1" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="122" name="preprocess//Sqrt_2" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_2_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="123" name="preprocess//Sqrt_3" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_3_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="124" name="preprocess//Sqrt_4" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_4_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="125" name="preprocess//Sqrt_5" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_5_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="126" name="preprocess//Constant_34" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_34_output_0" />
			</output>
		</layer>
		<layer id="127" name="preprocess//Sub_1" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Sub_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="128" name="preprocess//Constant_35" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_35_output_0" />
			</output>
		</layer>
		<layer id="129" name="preprocess//Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="130" name="preprocess//Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="131" name="preprocess//Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_3_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="132" name="preprocess//Constant_36" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62332" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_36_output_0" />
			</output>
		</layer>
		<layer id="133" name="preprocess//Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_4_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="134" name="preprocess//Constant_37" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62336" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_37_output_0" />
			</output>
		</layer>
		<layer id="135" name="preprocess//Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_2_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="136" name="preprocess//Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_5_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="137" name="preprocess//Constant_38" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62340" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_38_output_0" />
			</output>
		</layer>
		<layer id="138" name="preprocess//Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_3_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="139" name="preprocess//Mul_6" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_6_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="140" name="preprocess//Constant_39" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62344" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_39_output_0" />
			</output>
		</layer>
		<layer id="141" name="preprocess//Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_4_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="142" name="preprocess//Mul_7" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_7_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="143" name="preprocess//Constant_40" type="Const" version="opset1">
			<data element_type="f32" shape="16, 16, 1, 1" offset="62348" size="1024" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_40_output_0">
					<dim>16</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="144" name="preprocess//Conv_3/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 0" pads_end="0, 0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>16</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="145" name="preprocess//Constant_41" type="Const" version="opset1">
			<data element_type="f32" shape="16" offset="63372" size="64" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_41_output_0">
					<dim>16</dim>
				</port>
			</output>
		</layer>
		<layer id="146" name="Constant_803387" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="147" name="ShapeOf_803393" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>16</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="148" name="ShapeOf_803385" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="149" name="ShapeOf_803386" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="150" name="Constant_803388" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="151" name="Subtract_803389" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="152" name="Broadcast_803390" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="153" name="Concat_803394" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="154" name="Reshape_803395" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>16</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="155" name="preprocess//Conv_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_3_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="156" name="Maximum_803399" type="Maximum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="157" name="preprocess//Clip_1" type="Minimum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Clip_1_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="158" name="preprocess//Concat_2" type="Concat" version="opset1">
			<data axis="2" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Concat_2_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="159" name="Constant_803409" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="160" name="preprocess//Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="features">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>750</dim>
					<dim>16</dim>
				</port>
			</output>
		</layer>
		<layer id="161" name="Constant_803425" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63472" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="162" name="embedder//Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>750</dim>
					<dim>16</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//Transpose_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="163" name="embedder//Transpose/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="63504" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="164" name="embedder//Transpose/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="63508" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="165" name="embedder//Transpose/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="63504" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="166" name="embedder//Transpose/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="63508" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="167" name="embedder//Transpose/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="168" name="Constant_842354" type="Const" version="opset1">
			<data element_type="i8" shape="48, 16, 4, 3" offset="63512" size="9216" />
			<output>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="169" name="Convert_842355" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="170" name="Constant_842356" type="Const" version="opset1">
			<data element_type="f32" shape="48, 1, 1, 1" offset="72728" size="192" />
			<output>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="171" name="embedder//blocks.0/first/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>48</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="172" name="embedder//blocks.0/first/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>16</dim>
					<dim>4</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="173" name="embedder/blocks.0.first.bias" type="Const" version="opset1">
			<data element_type="f32" shape="48" offset="72920" size="192" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.0.first.bias">
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="174" name="Constant_803432" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="175" name="ShapeOf_803438" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="176" name="ShapeOf_803430" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="177" name="ShapeOf_803431" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="178" name="Constant_803433" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="179" name="Subtract_803434" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="180" name="Broadcast_803435" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="181" name="Concat_803439" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="182" name="Reshape_803440" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="183" name="embedder//blocks.0/first/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/first/Conv_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="184" name="embedder//blocks.0/Relu" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.0/Relu_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="185" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="186" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="73112" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="187" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="188" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="73112" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="189" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="190" name="Constant_842358" type="Const" version="opset1">
			<data element_type="i8" shape="48, 48, 1, 3" offset="73116" size="6912" />
			<output>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="191" name="Convert_842359" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="192" name="Constant_842360" type="Const" version="opset1">
			<data element_type="f32" shape="48, 1, 1, 1" offset="80028" size="192" />
			<output>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="193" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="194" name="embedder//blocks.0/rest/rest.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="195" name="embedder/blocks.0.rest.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="48" offset="80220" size="192" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.0.rest.0.bias">
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="196" name="Constant_803448" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="197" name="ShapeOf_803454" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="198" name="ShapeOf_803446" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="199" name="ShapeOf_803447" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="200" name="Constant_803449" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="201" name="Subtract_803450" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="202" name="Broadcast_803451" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="203" name="Concat_803455" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="204" name="Reshape_803456" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="205" name="embedder//blocks.0/rest/rest.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/rest/rest.0/Conv_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="206" name="embedder//blocks.0/rest/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/rest/Add_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="207" name="embedder//blocks.0/rest/Relu" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.0/rest/Relu_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="208" name="Constant_803460" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="209" name="embedder//Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//Transpose_1_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="210" name="embedder//Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Shape_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="211" name="embedder//Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="212" name="embedder//Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="213" name="Constant_803466" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="214" name="ShapeOf_803467" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="215" name="Broadcast_803468" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="216" name="embedder//Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="217" name="embedder//Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="218" name="embedder//Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="219" name="embedder//Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="220" name="embedder//Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80424" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="221" name="Constant_803476" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="222" name="ShapeOf_803477" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="223" name="Broadcast_803478" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="224" name="embedder//Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="225" name="embedder//Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="226" name="embedder//Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="embedder//Concat_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="227" name="embedder//Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="skip_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="228" name="embedder//blocks.1/first/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="229" name="embedder//blocks.1/first/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="80432" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="230" name="embedder//blocks.1/first/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="231" name="embedder//blocks.1/first/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="80432" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="232" name="embedder//blocks.1/first/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="233" name="Constant_842362" type="Const" version="opset1">
			<data element_type="i8" shape="64, 48, 1, 4" offset="80436" size="12288" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="234" name="Convert_842363" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="235" name="Constant_842364" type="Const" version="opset1">
			<data element_type="f32" shape="64, 1, 1, 1" offset="92724" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="236" name="embedder//blocks.1/first/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>4</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="237" name="embedder//blocks.1/first/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 2" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="238" name="embedder/blocks.1.first.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="92980" size="256" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.1.first.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="239" name="Constant_803491" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="240" name="ShapeOf_803497" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="241" name="ShapeOf_803489" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="242" name="ShapeOf_803490" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="243" name="Constant_803492" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="244" name="Subtract_803493" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="245" name="Broadcast_803494" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="246" name="Concat_803498" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="247" name="Reshape_803499" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="248" name="embedder//blocks.1/first/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/first/Conv_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="249" name="embedder//blocks.1/Relu" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.1/Relu_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="250" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="251" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="93236" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="252" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="253" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="93236" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="254" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="255" name="Constant_842366" type="Const" version="opset1">
			<data element_type="i8" shape="64, 64, 1, 3" offset="93240" size="12288" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="256" name="Convert_842367" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="257" name="Constant_842368" type="Const" version="opset1">
			<data element_type="f32" shape="64, 1, 1, 1" offset="105528" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="258" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="259" name="embedder//blocks.1/rest/rest.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="260" name="embedder/blocks.1.rest.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="105784" size="256" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.1.rest.0.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="261" name="Constant_803507" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="262" name="ShapeOf_803513" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="263" name="ShapeOf_803505" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="264" name="ShapeOf_803506" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="265" name="Constant_803508" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="266" name="Subtract_803509" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="267" name="Broadcast_803510" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="268" name="Concat_803514" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="269" name="Reshape_803515" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="270" name="embedder//blocks.1/rest/rest.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/rest/rest.0/Conv_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="271" name="embedder//blocks.1/rest/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/rest/Add_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="272" name="embedder//blocks.1/rest/Relu" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.1/rest/Relu_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="273" name="Constant_803519" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="274" name="embedder//Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//Transpose_2_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="275" name="embedder//Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Shape_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="276" name="embedder//Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="277" name="embedder//Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="278" name="Constant_803525" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="279" name="ShapeOf_803526" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="280" name="Broadcast_803527" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="281" name="embedder//Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="282" name="embedder//Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="283" name="embedder//Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="284" name="embedder//Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="285" name="embedder//Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80424" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="286" name="Constant_803535" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="287" name="ShapeOf_803536" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="288" name="Broadcast_803537" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="289" name="embedder//Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="290" name="embedder//Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="291" name="embedder//Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="embedder//Concat_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="292" name="embedder//Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="skip_1">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="293" name="heads/widen.bias" type="Const" version="opset1">
			<data element_type="f32" shape="192" offset="106040" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="294" name="embedder//patch/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="295" name="embedder//patch/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="106808" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="296" name="embedder//patch/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="297" name="embedder//patch/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="106808" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="298" name="embedder//patch/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="299" name="Constant_842370" type="Const" version="opset1">
			<data element_type="i8" shape="64, 64, 1, 5" offset="106812" size="20480" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="300" name="Convert_842371" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="301" name="Constant_842372" type="Const" version="opset1">
			<data element_type="f32" shape="64, 1, 1, 1" offset="127292" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="302" name="embedder//patch/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>5</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="303" name="embedder//patch/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 3" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="304" name="embedder/patch.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="127548" size="256" />
			<output>
				<port id="0" precision="FP32" names="embedder/patch.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="305" name="Constant_803550" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="306" name="ShapeOf_803556" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="307" name="ShapeOf_803548" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="308" name="ShapeOf_803549" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="309" name="Constant_803551" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="310" name="Subtract_803552" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="311" name="Broadcast_803553" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="312" name="Concat_803557" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="313" name="Reshape_803558" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="314" name="embedder//patch/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//patch/Conv_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="315" name="Constant_803560" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="316" name="embedder//Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//Transpose_3_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="317" name="embedder//Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Shape_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="318" name="embedder//Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="319" name="embedder//Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="320" name="Constant_803566" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="321" name="ShapeOf_803567" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="322" name="Broadcast_803568" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="323" name="embedder//Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_14_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="324" name="embedder//Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="325" name="embedder//Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="326" name="embedder//Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="327" name="embedder//Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80424" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="328" name="Constant_803576" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="329" name="ShapeOf_803577" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="330" name="Broadcast_803578" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="331" name="embedder//Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="332" name="embedder//Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="333" name="embedder//Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="embedder//Concat_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="334" name="embedder//Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="tokens">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="335" name="backbone/h.0.attn.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="127804" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.attn.c_proj.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="336" name="backbone/h.0.attn.c_attn.bias" type="Const" version="opset1">
			<data element_type="f32" shape="192" offset="128060" size="768" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.attn.c_attn.bias">
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="337" name="Constant_803590" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="338" name="Constant_803589" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="339" name="Constant_803588" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="340" name="Range_803591" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="341" name="MVN_803592" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="342" name="backbone/h.0.ln_1.weight" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="128828" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_1.weight">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="343" name="Multiply_803600" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="344" name="backbone/h.0.ln_1.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="129084" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_1.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="345" name="backbone//h.0/ln_1/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/ln_1/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="346" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="129340" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="347" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="348" name="backbone/onnx::MatMul_272" type="Const" version="opset1">
			<data element_type="f32" shape="64, 192" offset="129596" size="49152" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="349" name="backbone//h.0/attn/c_attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="350" name="backbone//h.0/attn/c_attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_attn/Add_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="351" name="backbone//h.0/attn/Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="352" name="backbone//h.0/attn/Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="353" name="backbone//h.0/attn/Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="354" name="Constant_803608" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="355" name="backbone//h.0/attn/Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Gather_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="356" name="backbone//h.0/attn/Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="357" name="backbone//h.0/attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="358" name="backbone//h.0/attn/Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="359" name="backbone//h.0/attn/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Div_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="360" name="backbone//h.0/attn/Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="361" name="backbone//h.0/attn/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mul_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="362" name="Constant_803617" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="363" name="ShapeOf_803618" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="364" name="Broadcast_803619" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="365" name="backbone//h.0/attn/Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.0/attn/Slice_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="366" name="backbone//h.0/attn/Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="367" name="backbone//h.0/attn/Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="368" name="backbone//h.0/attn/Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="178752" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="369" name="backbone//h.0/attn/Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="370" name="backbone//h.0/attn/Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="371" name="backbone//h.0/attn/Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="372" name="backbone//h.0/attn/Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="373" name="Constant_803763" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="374" name="ShapeOf_803764" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="375" name="Broadcast_803765" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="376" name="Constant_803769" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="377" name="backbone//h.0/attn/Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_3_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="378" name="backbone//h.0/attn/Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="178760" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_14_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="379" name="backbone//h.0/attn/Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="380" name="backbone//h.0/attn/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="381" name="backbone//h.0/attn/Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="382" name="backbone//h.0/attn/Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="383" name="backbone//h.0/attn/Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="384" name="Constant_803776" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="385" name="ShapeOf_803777" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="386" name="Broadcast_803778" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="387" name="Constant_803782" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="388" name="backbone//h.0/attn/Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_4_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="389" name="backbone//h.0/attn/Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Concat_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="390" name="backbone//h.0/attn/Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_2_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="391" name="Constant_803787" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="178776" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="392" name="backbone//h.0/attn/Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="393" name="backbone//h.0/attn/Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="394" name="backbone//h.0/attn/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mul_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="395" name="Constant_803664" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="396" name="ShapeOf_803665" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="397" name="Broadcast_803666" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="398" name="backbone//h.0/attn/Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.0/attn/Slice_1_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="399" name="backbone//h.0/attn/Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="400" name="backbone//h.0/attn/Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="401" name="backbone//h.0/attn/Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="178752" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="402" name="backbone//h.0/attn/Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="403" name="backbone//h.0/attn/Mod_1" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mod_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="404" name="backbone//h.0/attn/Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="405" name="backbone//h.0/attn/Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="406" name="Constant_803796" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="407" name="ShapeOf_803797" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="408" name="Broadcast_803798" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="409" name="Constant_803802" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="410" name="backbone//h.0/attn/Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_5_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="411" name="backbone//h.0/attn/Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="178760" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_22_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="412" name="backbone//h.0/attn/Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="413" name="backbone//h.0/attn/Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="414" name="backbone//h.0/attn/Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="415" name="backbone//h.0/attn/Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="416" name="backbone//h.0/attn/Constant_21" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_21_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="417" name="Constant_803809" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="418" name="ShapeOf_803810" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="419" name="Broadcast_803811" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="420" name="Constant_803815" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="421" name="backbone//h.0/attn/Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_6_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="422" name="backbone//h.0/attn/Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Concat_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="423" name="backbone//h.0/attn/Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_5_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="424" name="Constant_803853" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="425" name="backbone//h.0/attn/Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_2_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="426" name="backbone//h.0/attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="427" name="backbone//h.0/attn/Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="178808" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/attn/Constant_31_output_0" />
			</output>
		</layer>
		<layer id="428" name="backbone//h.0/attn/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Mul_3_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="429" name="backbone//h.0/attn/Constant_32" type="Const" version="opset1">
			<data element_type="f32" shape="1, 2, 125, 125" offset="178812" size="125000" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/attn/Constant_32_output_0">
					<dim>1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="430" name="backbone//h.0/attn/Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Add_4_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="431" name="backbone//h.0/attn/Softmax" type="SoftMax" version="opset8">
			<data axis="-1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.0/attn/Softmax_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="432" name="backbone//h.0/attn/Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="433" name="backbone//h.0/attn/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mul_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="434" name="Constant_803711" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="435" name="ShapeOf_803712" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="436" name="Broadcast_803713" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="437" name="backbone//h.0/attn/Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.0/attn/Slice_2_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="438" name="backbone//h.0/attn/Shape_3" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="439" name="backbone//h.0/attn/Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_25_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="440" name="backbone//h.0/attn/Constant_23" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="178752" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_23_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="441" name="backbone//h.0/attn/Constant_24" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_24_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="442" name="backbone//h.0/attn/Mod_2" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mod_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="443" name="backbone//h.0/attn/Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_26_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="444" name="backbone//h.0/attn/Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="445" name="Constant_803827" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="446" name="ShapeOf_803828" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="447" name="Broadcast_803829" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="448" name="Constant_803833" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="449" name="backbone//h.0/attn/Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_7_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="450" name="backbone//h.0/attn/Constant_30" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="178760" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_30_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="451" name="backbone//h.0/attn/Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="452" name="backbone//h.0/attn/Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="453" name="backbone//h.0/attn/Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_28_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="454" name="backbone//h.0/attn/Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="455" name="backbone//h.0/attn/Constant_29" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_29_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="456" name="Constant_803840" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="457" name="ShapeOf_803841" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="458" name="Broadcast_803842" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="459" name="Constant_803846" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="460" name="backbone//h.0/attn/Slice_8" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_8_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="461" name="backbone//h.0/attn/Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Concat_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="462" name="backbone//h.0/attn/Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_8_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="463" name="Constant_803851" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="178776" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="464" name="backbone//h.0/attn/Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="465" name="backbone//h.0/attn/MatMul_1" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/MatMul_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="466" name="Constant_803862" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="178776" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="467" name="backbone//h.0/attn/Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="468" name="backbone//h.0/attn/Shape_4" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_4_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="469" name="backbone//h.0/attn/Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="470" name="backbone//h.0/attn/Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="471" name="Constant_803868" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="472" name="ShapeOf_803869" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="473" name="Broadcast_803870" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="474" name="backbone//h.0/attn/Constant_33" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_33_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="475" name="backbone//h.0/attn/Slice_9" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_9_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="476" name="backbone//h.0/attn/Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="477" name="backbone//h.0/attn/Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Concat_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="478" name="backbone//h.0/attn/Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_9_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="479" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="303812" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="480" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="481" name="backbone/onnx::MatMul_276" type="Const" version="opset1">
			<data element_type="f32" shape="64, 64" offset="304068" size="16384" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="482" name="backbone//h.0/attn/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="483" name="backbone//h.0/attn/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="484" name="backbone//h.0/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="485" name="backbone/h.0.mlp.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="320452" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.mlp.c_proj.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="486" name="backbone//h.0/mlp/Constant_3" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="320708" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_3_output_0" />
			</output>
		</layer>
		<layer id="487" name="backbone/h.0.mlp.c_fc.bias" type="Const" version="opset1">
			<data element_type="f32" shape="128" offset="320712" size="512" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.mlp.c_fc.bias">
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="488" name="Constant_803887" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="489" name="Constant_803886" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="490" name="Constant_803885" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="491" name="Range_803888" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="492" name="MVN_803889" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="493" name="backbone/h.0.ln_2.weight" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="321224" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_2.weight">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="494" name="Multiply_803897" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="495" name="backbone/h.0.ln_2.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="321480" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_2.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="496" name="backbone//h.0/ln_2/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/ln_2/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="497" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="321736" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="498" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="499" name="backbone/onnx::MatMul_277" type="Const" version="opset1">
			<data element_type="f32" shape="64, 128" offset="321992" size="32768" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="500" name="backbone//h.0/mlp/c_fc/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_fc/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="501" name="backbone//h.0/mlp/c_fc/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_fc/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="502" name="backbone//h.0/mlp/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="503" name="backbone//h.0/mlp/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="354760" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="504" name="backbone//h.0/mlp/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="354764" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_output_0" />
			</output>
		</layer>
		<layer id="505" name="backbone//h.0/mlp/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="506" name="backbone//h.0/mlp/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="507" name="backbone//h.0/mlp/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="508" name="backbone//h.0/mlp/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="509" name="backbone//h.0/mlp/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="510" name="backbone//h.0/mlp/Tanh" type="Tanh" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.0/mlp/Tanh_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="511" name="backbone//h.0/mlp/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="512" name="backbone//h.0/mlp/Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="513" name="backbone//h.0/mlp/Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="514" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 128" offset="354768" size="512" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="515" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="516" name="backbone/onnx::MatMul_278" type="Const" version="opset1">
			<data element_type="f32" shape="128, 64" offset="355280" size="32768" />
			<output>
				<port id="0" precision="FP32">
					<dim>128</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="517" name="backbone//h.0/mlp/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>128</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="518" name="backbone//h.0/mlp/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="519" name="backbone//h.0/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="520" name="backbone/h.1.attn.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="388048" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.attn.c_proj.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="521" name="backbone/h.1.attn.c_attn.bias" type="Const" version="opset1">
			<data element_type="f32" shape="192" offset="388304" size="768" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.attn.c_attn.bias">
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="522" name="Constant_803925" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="523" name="Constant_803924" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="524" name="Constant_803923" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="525" name="Range_803926" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="526" name="MVN_803927" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="527" name="backbone/h.1.ln_1.weight" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="389072" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_1.weight">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="528" name="Multiply_803935" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="529" name="backbone/h.1.ln_1.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="389328" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_1.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="530" name="backbone//h.1/ln_1/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/ln_1/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="531" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="389584" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="532" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="533" name="backbone/onnx::MatMul_279" type="Const" version="opset1">
			<data element_type="f32" shape="64, 192" offset="389840" size="49152" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="534" name="backbone//h.1/attn/c_attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="535" name="backbone//h.1/attn/c_attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_attn/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="536" name="backbone//h.1/attn/Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="537" name="backbone//h.1/attn/Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="538" name="backbone//h.1/attn/Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="539" name="Constant_803943" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="540" name="backbone//h.1/attn/Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Gather_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="541" name="backbone//h.1/attn/Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="542" name="backbone//h.1/attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="543" name="backbone//h.1/attn/Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="544" name="backbone//h.1/attn/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Div_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="545" name="backbone//h.1/attn/Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="546" name="backbone//h.1/attn/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mul_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="547" name="Constant_803952" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="548" name="ShapeOf_803953" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="549" name="Broadcast_803954" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="550" name="backbone//h.1/attn/Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.1/attn/Slice_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="551" name="backbone//h.1/attn/Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="552" name="backbone//h.1/attn/Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="553" name="backbone//h.1/attn/Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="178752" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="554" name="backbone//h.1/attn/Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="555" name="backbone//h.1/attn/Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="556" name="backbone//h.1/attn/Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="557" name="backbone//h.1/attn/Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="558" name="Constant_804098" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="559" name="ShapeOf_804099" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="560" name="Broadcast_804100" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="561" name="Constant_804104" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="562" name="backbone//h.1/attn/Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_3_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="563" name="backbone//h.1/attn/Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="178760" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_14_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="564" name="backbone//h.1/attn/Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="565" name="backbone//h.1/attn/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="566" name="backbone//h.1/attn/Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="567" name="backbone//h.1/attn/Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="568" name="backbone//h.1/attn/Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="569" name="Constant_804111" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="570" name="ShapeOf_804112" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="571" name="Broadcast_804113" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="572" name="Constant_804117" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="573" name="backbone//h.1/attn/Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_4_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="574" name="backbone//h.1/attn/Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Concat_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="575" name="backbone//h.1/attn/Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="576" name="Constant_804122" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="178776" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="577" name="backbone//h.1/attn/Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="578" name="backbone//h.1/attn/Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="579" name="backbone//h.1/attn/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mul_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="580" name="Constant_803999" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="581" name="ShapeOf_804000" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="582" name="Broadcast_804001" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="583" name="backbone//h.1/attn/Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.1/attn/Slice_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="584" name="backbone//h.1/attn/Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="585" name="backbone//h.1/attn/Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="586" name="backbone//h.1/attn/Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="178752" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="587" name="backbone//h.1/attn/Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="588" name="backbone//h.1/attn/Mod_1" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mod_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="589" name="backbone//h.1/attn/Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="590" name="backbone//h.1/attn/Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="591" name="Constant_804131" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="592" name="ShapeOf_804132" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="593" name="Broadcast_804133" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="594" name="Constant_804137" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="595" name="backbone//h.1/attn/Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_5_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="596" name="backbone//h.1/attn/Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="178760" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_22_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="597" name="backbone//h.1/attn/Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="598" name="backbone//h.1/attn/Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="599" name="backbone//h.1/attn/Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="600" name="backbone//h.1/attn/Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="601" name="backbone//h.1/attn/Constant_21" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_21_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="602" name="Constant_804144" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="603" name="ShapeOf_804145" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="604" name="Broadcast_804146" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="605" name="Constant_804150" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="606" name="backbone//h.1/attn/Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_6_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="607" name="backbone//h.1/attn/Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Concat_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="608" name="backbone//h.1/attn/Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="609" name="Constant_804188" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="610" name="backbone//h.1/attn/Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_2_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="611" name="backbone//h.1/attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="612" name="backbone//h.1/attn/Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="178808" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/attn/Constant_31_output_0" />
			</output>
		</layer>
		<layer id="613" name="backbone//h.1/attn/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Mul_3_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="614" name="backbone//h.1/attn/Constant_32" type="Const" version="opset1">
			<data element_type="f32" shape="1, 2, 125, 125" offset="178812" size="125000" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/attn/Constant_32_output_0">
					<dim>1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="615" name="backbone//h.1/attn/Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Add_4_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="616" name="backbone//h.1/attn/Softmax" type="SoftMax" version="opset8">
			<data axis="-1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.1/attn/Softmax_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="617" name="backbone//h.1/attn/Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="618" name="backbone//h.1/attn/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mul_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="619" name="Constant_804046" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="620" name="ShapeOf_804047" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="621" name="Broadcast_804048" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="622" name="backbone//h.1/attn/Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.1/attn/Slice_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="623" name="backbone//h.1/attn/Shape_3" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="624" name="backbone//h.1/attn/Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_25_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="625" name="backbone//h.1/attn/Constant_23" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="178752" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_23_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="626" name="backbone//h.1/attn/Constant_24" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_24_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="627" name="backbone//h.1/attn/Mod_2" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mod_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="628" name="backbone//h.1/attn/Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_26_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="629" name="backbone//h.1/attn/Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="630" name="Constant_804162" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="631" name="ShapeOf_804163" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="632" name="Broadcast_804164" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="633" name="Constant_804168" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="634" name="backbone//h.1/attn/Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_7_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="635" name="backbone//h.1/attn/Constant_30" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="178760" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_30_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="636" name="backbone//h.1/attn/Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="637" name="backbone//h.1/attn/Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="638" name="backbone//h.1/attn/Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_28_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="639" name="backbone//h.1/attn/Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="640" name="backbone//h.1/attn/Constant_29" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_29_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="641" name="Constant_804175" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="642" name="ShapeOf_804176" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="643" name="Broadcast_804177" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="644" name="Constant_804181" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="645" name="backbone//h.1/attn/Slice_8" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_8_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="646" name="backbone//h.1/attn/Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Concat_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="647" name="backbone//h.1/attn/Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_8_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="648" name="Constant_804186" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="178776" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="649" name="backbone//h.1/attn/Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="650" name="backbone//h.1/attn/MatMul_1" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/MatMul_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="651" name="Constant_804197" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="178776" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="652" name="backbone//h.1/attn/Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="653" name="backbone//h.1/attn/Shape_4" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_4_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="654" name="backbone//h.1/attn/Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="655" name="backbone//h.1/attn/Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="656" name="Constant_804203" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="657" name="ShapeOf_804204" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="658" name="Broadcast_804205" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="659" name="backbone//h.1/attn/Constant_33" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_33_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="660" name="backbone//h.1/attn/Slice_9" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_9_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="661" name="backbone//h.1/attn/Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="662" name="backbone//h.1/attn/Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Concat_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="663" name="backbone//h.1/attn/Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_9_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="664" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="438992" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="665" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="666" name="backbone/onnx::MatMul_283" type="Const" version="opset1">
			<data element_type="f32" shape="64, 64" offset="439248" size="16384" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="667" name="backbone//h.1/attn/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="668" name="backbone//h.1/attn/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="669" name="backbone//h.1/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="670" name="backbone/h.1.mlp.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="455632" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.mlp.c_proj.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="671" name="backbone//h.1/mlp/Constant_3" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="320708" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_3_output_0" />
			</output>
		</layer>
		<layer id="672" name="backbone/h.1.mlp.c_fc.bias" type="Const" version="opset1">
			<data element_type="f32" shape="128" offset="455888" size="512" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.mlp.c_fc.bias">
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="673" name="Constant_804222" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="674" name="Constant_804221" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="675" name="Constant_804220" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="676" name="Range_804223" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="677" name="MVN_804224" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="678" name="backbone/h.1.ln_2.weight" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="456400" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_2.weight">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="679" name="Multiply_804232" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="680" name="backbone/h.1.ln_2.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="456656" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_2.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="681" name="backbone//h.1/ln_2/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/ln_2/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="682" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="456912" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="683" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="684" name="backbone/onnx::MatMul_284" type="Const" version="opset1">
			<data element_type="f32" shape="64, 128" offset="457168" size="32768" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="685" name="backbone//h.1/mlp/c_fc/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_fc/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="686" name="backbone//h.1/mlp/c_fc/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_fc/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="687" name="backbone//h.1/mlp/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="688" name="backbone//h.1/mlp/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="354760" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="689" name="backbone//h.1/mlp/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="354764" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_output_0" />
			</output>
		</layer>
		<layer id="690" name="backbone//h.1/mlp/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="691" name="backbone//h.1/mlp/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="692" name="backbone//h.1/mlp/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="693" name="backbone//h.1/mlp/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="694" name="backbone//h.1/mlp/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="695" name="backbone//h.1/mlp/Tanh" type="Tanh" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.1/mlp/Tanh_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="696" name="backbone//h.1/mlp/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="697" name="backbone//h.1/mlp/Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="698" name="backbone//h.1/mlp/Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="699" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 128" offset="489936" size="512" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="700" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>128</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
			</output>
		</layer>
		<layer id="701" name="backbone/onnx::MatMul_285" type="Const" version="opset1">
			<data element_type="f32" shape="128, 64" offset="490448" size="32768" />
			<output>
				<port id="0" precision="FP32">
					<dim>128</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="702" name="backbone//h.1/mlp/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>128</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>128</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="703" name="backbone//h.1/mlp/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="704" name="backbone//h.1/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="705" name="Constant_804260" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="706" name="Constant_804259" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="707" name="Constant_804258" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="708" name="Range_804261" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="709" name="MVN_804262" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="710" name="backbone/ln_f.weight" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="523216" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/ln_f.weight">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="711" name="Multiply_804270" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="712" name="backbone/ln_f.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="523472" size="256" />
			<output>
				<port id="0" precision="FP32" names="backbone/ln_f.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="713" name="backbone//ln_f/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="context">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="714" name="backbone//ln_f/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 64" offset="523728" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="715" name="backbone//ln_f/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="716" name="heads//widen/MatMul/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="523984" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="717" name="heads//widen/MatMul/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="523988" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="718" name="heads//widen/MatMul/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="523984" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="719" name="heads//widen/MatMul/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="523988" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="720" name="heads//widen/MatMul/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="721" name="Constant_842374" type="Const" version="opset1">
			<data element_type="i8" shape="64, 192" offset="523992" size="12288" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="722" name="Convert_842375" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="723" name="Constant_842376" type="Const" version="opset1">
			<data element_type="f32" shape="1, 192" offset="536280" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="724" name="heads//widen/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="725" name="heads//widen/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//widen/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="726" name="heads//widen/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//widen/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="727" name="heads//Constant" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="537048" size="24" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="728" name="heads//Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="729" name="heads//Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="730" name="heads//Relu" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Relu_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="731" name="heads//Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="732" name="heads//Unsqueeze" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="733" name="Constant_804283" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63472" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="734" name="heads//Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="735" name="heads//Transpose/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="736" name="heads//Transpose/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="537072" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="737" name="heads//Transpose/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="738" name="heads//Transpose/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="537072" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="739" name="heads//Transpose/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="740" name="Constant_842378" type="Const" version="opset1">
			<data element_type="i8" shape="96, 64, 1, 3" offset="537076" size="18432" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="741" name="Convert_842379" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="742" name="Constant_842380" type="Const" version="opset1">
			<data element_type="f32" shape="96, 1, 1, 1" offset="555508" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="743" name="heads//decoder.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="744" name="heads//decoder.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>64</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="745" name="heads/decoder.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="555892" size="384" />
			<output>
				<port id="0" precision="FP32" names="heads/decoder.0.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="746" name="Constant_804290" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="747" name="ShapeOf_804296" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="748" name="ShapeOf_804288" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="749" name="ShapeOf_804289" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="750" name="Constant_804291" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="751" name="Subtract_804292" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="752" name="Broadcast_804293" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="753" name="Concat_804297" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="754" name="Reshape_804298" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="755" name="heads//decoder.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//decoder.0/Conv_output_0">
					<dim>-1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="756" name="Constant_804300" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63440" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="757" name="heads//Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>96</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_1_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="758" name="heads//Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="759" name="heads//Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="760" name="heads//Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="761" name="Constant_804306" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="762" name="ShapeOf_804307" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="763" name="Broadcast_804308" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="764" name="heads//Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="765" name="heads//Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="766" name="heads//Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="767" name="heads//Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="768" name="heads//Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80424" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="769" name="Constant_804316" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="770" name="ShapeOf_804317" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="771" name="Broadcast_804318" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="772" name="heads//Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="773" name="heads//Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="774" name="heads//Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="heads//Concat_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="775" name="heads//Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_1_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="776" name="heads//Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="556280" size="24" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_10_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="777" name="heads//Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_2_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="778" name="heads//Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_1_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="779" name="heads//Relu_1" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Relu_1_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="780" name="heads//Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="781" name="heads//Unsqueeze_1" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_1_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="782" name="Constant_804332" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="63472" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="783" name="heads//Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_2_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="784" name="heads//refine/refine.0/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="785" name="heads//refine/refine.0/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="556304" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="786" name="heads//refine/refine.0/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="787" name="heads//refine/refine.0/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="556304" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="788" name="heads//refine/refine.0/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="789" name="Constant_842382" type="Const" version="opset1">
			<data element_type="i8" shape="48, 48, 1, 3" offset="556308" size="6912" />
			<output>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="790" name="Convert_842383" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="791" name="Constant_842384" type="Const" version="opset1">
			<data element_type="f32" shape="48, 1, 1, 1" offset="563220" size="192" />
			<output>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="792" name="heads//refine/refine.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="793" name="heads//refine/refine.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="794" name="heads/refine.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="48" offset="563412" size="192" />
			<output>
				<port id="0" precision="FP32" names="heads/refine.0.bias">
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="795" name="Constant_804339" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="796" name="ShapeOf_804345" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="797" name="ShapeOf_804337" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="798" name="ShapeOf_804338" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="799" name="Constant_804340" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="800" name="Subtract_804341" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="801" name="Broadcast_804342" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="802" name="Concat_804346" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="803" name="Reshape_804347" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="804" name="heads//refine/refine.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//refine/refine.0/Conv_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="805" name="heads//refine/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//refine/Add_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="806" name="heads//refine/Relu" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//refine/Relu_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="807" name="heads//refine/Relu/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="808" name="heads//refine/Relu/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="563604" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="809" name="heads//refine/Relu/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="810" name="heads//refine/Relu/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="563604" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="811" name="heads//refine/Relu/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="812" name="Constant_842386" type="Const" version="opset1">
			<data element_type="i8" shape="24, 48, 1, 3" offset="563608" size="3456" />
			<output>
				<port id="0" precision="I8">
					<dim>24</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="813" name="Convert_842387" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>24</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>24</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="814" name="Constant_842388" type="Const" version="opset1">
			<data element_type="f32" shape="24, 1, 1, 1" offset="567064" size="96" />
			<output>
				<port id="0" precision="FP32">
					<dim>24</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="815" name="heads//out/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>24</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>24</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>24</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="816" name="heads//out/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1, 1" dilations="1, 1" pads_begin="0, 1" pads_end="0, 1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>24</dim>
					<dim>48</dim>
					<dim>1</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="817" name="heads/out.bias" type="Const" version="opset1">
			<data element_type="f32" shape="24" offset="567160" size="96" />
			<output>
				<port id="0" precision="FP32" names="heads/out.bias">
					<dim>24</dim>
				</port>
			</output>
		</layer>
		<layer id="818" name="Constant_804356" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="819" name="ShapeOf_804362" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>24</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="820" name="ShapeOf_804354" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="821" name="ShapeOf_804355" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="822" name="Constant_804357" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="823" name="Subtract_804358" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="824" name="Broadcast_804359" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="825" name="Concat_804363" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="826" name="Reshape_804364" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>24</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="827" name="heads//out/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//out/Conv_output_0">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="828" name="heads//Cast" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Cast_output_0">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="829" name="heads//Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="830" name="heads//Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="831" name="heads//Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_14_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="832" name="Constant_804371" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="833" name="ShapeOf_804372" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="834" name="Broadcast_804373" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="835" name="heads//Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="836" name="heads//Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_2_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="837" name="heads//Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="838" name="heads//Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Concat_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="839" name="heads//Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_3_output_0">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="840" name="Constant_804382" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="841" name="heads/Constant_132" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="567256" size="32" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::Split_64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="842" name="heads//Split" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>24</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>-1</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_output_1">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="5" precision="FP32" names="heads//Split_output_2">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>-1</dim>
				</port>
				<port id="6" precision="FP32" names="heads//Split_output_3">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="843" name="heads//Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="844" name="heads//Unsqueeze_3" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_3_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="845" name="heads//Mul_6" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_6_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="846" name="heads/Constant_139" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::ReduceSum_80">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="847" name="heads//ReduceSum_2" type="ReduceSum" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//ReduceSum_2_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="848" name="heads//Constant_49" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="567288" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_49_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="849" name="Constant_804523" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="850" name="heads//Constant_48" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80424" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_48_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="851" name="heads//ConstantOfShape" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//ConstantOfShape_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="852" name="heads//Concat_4" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Concat_4_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="853" name="heads//Constant_50" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="152" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_50_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="854" name="heads//Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_8_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="855" name="heads//Constant_52" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_52_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="856" name="heads//Constant_53" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="168" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_53_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="857" name="heads//Constant_54" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_54_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="858" name="heads//Constant_51" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_51_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="859" name="heads//Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_7_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="860" name="Constant_804533" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="176" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="861" name="heads//Transpose_6" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Transpose_6_output_0">
					<dim>2</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="862" name="heads//Constant_55" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_55_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="863" name="heads//Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_9_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="864" name="heads//Cast_5" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Cast_5_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="865" name="Constant_804541" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="866" name="Split_804542" type="Split" version="opset1">
			<data num_splits="2" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="867" name="Constant_804540" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="868" name="heads//Pad" type="Pad" version="opset12">
			<data pad_mode="constant" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="FP32" />
			</input>
			<output>
				<port id="4" precision="FP32" names="heads//Pad_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>764</dim>
				</port>
			</output>
		</layer>
		<layer id="869" name="heads//AveragePool" type="AvgPool" version="opset1">
			<data kernel="16" strides="2" pads_begin="0" pads_end="0" exclude-pad="false" auto_pad="explicit" rounding_type="floor" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>764</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//AveragePool_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="870" name="heads//Constant_56" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="567304" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_56_output_0" />
			</output>
		</layer>
		<layer id="871" name="heads//Mul_7" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_7_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="872" name="Constant_804556" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="873" name="heads//Constant_58" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="567312" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_58_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="874" name="heads//Split_3" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_3_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_3_output_1">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="875" name="heads//Constant_59" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_59_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="876" name="heads//Squeeze_2" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_2_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="877" name="heads//Mul_9" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_9_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="878" name="heads//Constant_60" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_60_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="879" name="heads//Squeeze_3" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_3_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="880" name="heads//Mul_10" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_10_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="881" name="heads//Add_15" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_15_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="882" name="heads//Constant_77" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_77_output_0" />
			</output>
		</layer>
		<layer id="883" name="heads//Add_16" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_16_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="884" name="heads//Sqrt" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Sqrt_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="885" name="heads//Sqrt_1" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Sqrt_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="886" name="heads//Add_17" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_17_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="887" name="heads//Div_1" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Div_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="888" name="heads//Atan_1" type="Atan" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Atan_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="889" name="heads//Constant_82" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="567328" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_82_output_0" />
			</output>
		</layer>
		<layer id="890" name="back_azimuth_uncertainty_deg" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="back_azimuth_uncertainty_deg">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="891" name="heads/distance.project.bias" type="Const" version="opset1">
			<data element_type="f32" shape="34" offset="567332" size="136" />
			<output>
				<port id="0" precision="FP32" names="heads/distance.project.bias">
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="892" name="heads/onnx::MatMul_303" type="Const" version="opset1">
			<data element_type="f32" shape="64, 34" offset="567468" size="8704" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="893" name="heads//project/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>34</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//project/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="894" name="heads//project/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>34</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//project/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="895" name="Constant_804410" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="896" name="heads/Constant_153" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="576176" size="32" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::Split_97">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="897" name="heads//Split_2" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_2_output_1">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="5" precision="FP32" names="heads//Split_2_output_2">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="6" precision="FP32" names="heads//Split_2_output_3">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="898" name="heads//Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_1_output_0" />
			</output>
		</layer>
		<layer id="899" name="Constant_804435" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="900" name="heads//Gather_1" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="901" name="heads//Cast_3" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Cast_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="902" name="heads//Sigmoid_1" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Sigmoid_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="903" name="heads//Constant_29" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="320708" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_29_output_0" />
			</output>
		</layer>
		<layer id="904" name="heads//Add_5" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="905" name="heads//Constant_30" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="576208" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_30_output_0" />
			</output>
		</layer>
		<layer id="906" name="heads//Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="907" name="Constant_804418" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="576216" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="908" name="heads//Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_3_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="909" name="heads//MatMul_1" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//MatMul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="910" name="heads//Cast_2" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Cast_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="911" name="heads//Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="576240" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="912" name="heads//Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="576248" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="913" name="heads//Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="914" name="heads//Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="915" name="heads//Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="heads//Slice_3_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="916" name="heads//MaxPool" type="MaxPool" version="opset8">
			<data strides="6" dilations="1" pads_begin="0" pads_end="0" kernel="6" rounding_type="floor" auto_pad="explicit" index_element_type="i64" axis="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//MaxPool_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="917" name="Constant_804391" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="918" name="heads//Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="919" name="heads//Constant_23" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="576256" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_23_output_0" />
			</output>
		</layer>
		<layer id="920" name="heads//Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="921" name="heads//Sigmoid" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Sigmoid_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="922" name="heads//Sigmoid_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 125" offset="576260" size="500" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="923" name="heads//Sigmoid_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="924" name="heads//Constant_24" type="Const" version="opset1">
			<data element_type="f32" shape="125, 125" offset="576760" size="62500" />
			<output>
				<port id="0" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="925" name="heads//MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="926" name="heads//Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="927" name="heads//Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_25_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="928" name="heads//Unsqueeze_2" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_2_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="929" name="heads//Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="930" name="heads//Constant_26" type="Const" version="opset1">
			<data element_type="f32" shape="125, 125" offset="639260" size="62500" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_26_output_0">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="931" name="heads//Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="932" name="heads//Softmax" type="SoftMax" version="opset8">
			<data axis="-1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Softmax_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="933" name="heads//Constant_27" type="Const" version="opset1">
			<data element_type="f32" shape="125, 125" offset="701760" size="62500" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_27_output_0">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="934" name="heads//Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="935" name="heads/Constant_172" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::ReduceSum_119">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="936" name="heads//ReduceSum" type="ReduceSum" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//ReduceSum_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="937" name="heads//Exp" type="Exp" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Exp_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="938" name="heads//Constant_28" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_28_output_0" />
			</output>
		</layer>
		<layer id="939" name="heads//Sub" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Sub_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="940" name="heads//Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="941" name="Constant_804444" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="942" name="heads//Gather_2" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="943" name="heads//Cast_4" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Cast_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="944" name="heads//Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="62324" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_31_output_0" />
			</output>
		</layer>
		<layer id="945" name="heads//Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="946" name="heads//Add_6" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_6_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="947" name="heads//Relu_2" type="ReLU" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Relu_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="948" name="heads//Abs" type="Abs" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Abs_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="949" name="heads//Neg" type="Negative" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Neg_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="950" name="heads//Exp_1" type="Exp" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Exp_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="951" name="heads//Constant_32" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_32_output_0" />
			</output>
		</layer>
		<layer id="952" name="heads//Add_7" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_7_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="953" name="heads//Log" type="Log" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Log_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="954" name="distance_km" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="distance_km">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="955" name="heads//Constant_81" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="576208" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_81_output_0" />
			</output>
		</layer>
		<layer id="956" name="heads//Add_18" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_18_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="957" name="heads//Constant_76" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_76_output_0" />
			</output>
		</layer>
		<layer id="958" name="Constant_804607" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764260" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="959" name="heads/token_values.bias" type="Const" version="opset1">
			<data element_type="f32" shape="2" offset="764264" size="8" />
			<output>
				<port id="0" precision="FP32" names="heads/token_values.bias">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="960" name="heads/onnx::MatMul_302" type="Const" version="opset1">
			<data element_type="f32" shape="64, 2" offset="764272" size="512" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="961" name="heads//token_values/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//token_values/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="962" name="heads//token_values/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>2</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//token_values/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="963" name="heads//Cast_1" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Cast_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="964" name="Constant_804399" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="965" name="heads//Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="567312" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_20_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="966" name="heads//Split_1" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_1_output_1">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="967" name="heads//Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_22_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="968" name="heads//Squeeze_1" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="969" name="heads//Constant_33" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="96" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_33_output_0" />
			</output>
		</layer>
		<layer id="970" name="heads//Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="971" name="heads/Constant_199" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::ReduceSum_146">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="972" name="heads//ReduceSum_1" type="ReduceSum" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//ReduceSum_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="973" name="heads//Sub_1" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Sub_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="974" name="heads//Add_11" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_11_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="975" name="heads//Constant_57" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="576256" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_57_output_0" />
			</output>
		</layer>
		<layer id="976" name="heads//Sub_2" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Sub_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="977" name="Maximum_804608" type="Maximum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="978" name="heads//Clip" type="Minimum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Clip_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="979" name="heads//Exp_2" type="Exp" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Exp_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="980" name="heads//Mul_14" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_14_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="981" name="heads//Constant_71" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_71_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="982" name="heads//Squeeze_6" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_6_output_0" />
			</output>
		</layer>
		<layer id="983" name="distance_uncertainty_km" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="distance_uncertainty_km">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="984" name="heads//Constant_80" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_80_output_0" />
			</output>
		</layer>
		<layer id="985" name="Constant_804629" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764260" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="986" name="Constant_804599" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="987" name="heads//Constant_73" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="567312" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_73_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="988" name="heads//Split_5" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_5_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_5_output_1">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="989" name="heads//Constant_75" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_75_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="990" name="heads//Squeeze_9" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_9_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="991" name="Maximum_804630" type="Maximum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="992" name="heads//Clip_2" type="Minimum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Clip_2_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="993" name="heads//Exp_4" type="Exp" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Exp_4_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="994" name="heads//Constant_70" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_70_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="995" name="heads//Squeeze_5" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_5_output_0" />
			</output>
		</layer>
		<layer id="996" name="s_time_uncertainty_s" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="s_time_uncertainty_s">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="997" name="heads//Constant_79" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_79_output_0" />
			</output>
		</layer>
		<layer id="998" name="Constant_804622" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764260" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="999" name="heads//Constant_74" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_74_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1000" name="heads//Squeeze_8" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_8_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1001" name="Maximum_804623" type="Maximum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1002" name="heads//Clip_1" type="Minimum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Clip_1_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1003" name="heads//Exp_3" type="Exp" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Exp_3_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1004" name="heads//Constant_69" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_69_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1005" name="heads//Squeeze_4" type="Squeeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Squeeze_4_output_0" />
			</output>
		</layer>
		<layer id="1006" name="p_time_uncertainty_s" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="p_time_uncertainty_s">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1007" name="heads//Constant_61" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764784" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_61_output_0" />
			</output>
		</layer>
		<layer id="1008" name="heads//Add_12" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_12_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1009" name="heads//Constant_64" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_64_output_0" />
			</output>
		</layer>
		<layer id="1010" name="heads//Less" type="Less" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="BOOL" names="heads//Less_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1011" name="heads//Constant_65" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764788" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_65_output_0" />
			</output>
		</layer>
		<layer id="1012" name="heads//Abs_1" type="Abs" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Abs_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1013" name="heads//Constant_62" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764792" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_62_output_0" />
			</output>
		</layer>
		<layer id="1014" name="heads//Add_13" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_13_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1015" name="heads//Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Div_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1016" name="heads//Atan" type="Atan" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Atan_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1017" name="heads//Constant_63" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764796" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_63_output_0" />
			</output>
		</layer>
		<layer id="1018" name="heads//Mul_8" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_8_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1019" name="heads//Sub_3" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Sub_3_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1020" name="heads//Constant_66" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="192" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_66_output_0" />
			</output>
		</layer>
		<layer id="1021" name="heads//Less_1" type="Less" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="BOOL" names="heads//Less_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1022" name="heads//Constant_67" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="764800" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_67_output_0" />
			</output>
		</layer>
		<layer id="1023" name="heads//Add_14" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_14_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1024" name="heads//Where" type="Select" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="BOOL">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Where_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1025" name="back_azimuth_deg" type="Select" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="BOOL">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="back_azimuth_deg">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1026" name="Constant_804514" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="576216" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1027" name="heads//Transpose_5" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_5_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1028" name="Constant_804516" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="112" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1029" name="heads//Flatten" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Flatten_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1030" name="polarity_up" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="polarity_up">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1031" name="heads//Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1032" name="heads//Constant_37" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_37_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1033" name="heads//Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80424" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1034" name="heads//Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80416" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1035" name="heads//Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1036" name="heads//Constant_38" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_38_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1037" name="heads//Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1038" name="Constant_804474" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1039" name="ShapeOf_804475" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1040" name="Broadcast_804476" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1041" name="Constant_804480" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1042" name="heads//Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1043" name="heads//Constant_42" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="764808" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_42_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1044" name="heads//Constant_39" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_39_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1045" name="heads//Add_9" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Add_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1046" name="heads//Constant_40" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_40_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1047" name="heads//Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1048" name="heads//Constant_41" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="72" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_41_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1049" name="Constant_804487" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1050" name="ShapeOf_804488" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1051" name="Broadcast_804489" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1052" name="Constant_804493" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1053" name="heads//Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1054" name="heads//Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="heads//Concat_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1055" name="heads//Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_6_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>8</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1056" name="Constant_804498" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="764824" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1057" name="heads//Transpose_4" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>8</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_4_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="1058" name="heads//Shape_3" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_3_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1059" name="heads//Constant_44" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_44_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1060" name="heads//Constant_45" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="80" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_45_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1061" name="Constant_804504" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="64" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1062" name="ShapeOf_804505" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1063" name="Broadcast_804506" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1064" name="heads//Constant_43" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_43_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1065" name="heads//Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_6_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1066" name="heads//Constant_46" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_46_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1067" name="heads//Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Concat_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1068" name="heads//Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
					<dim>8</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_7_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1069" name="phase_probability" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="phase_probability">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1070" name="phase_probability/sink_port_0" type="Result" version="opset1" output_names="phase_probability">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</input>
		</layer>
		<layer id="1071" name="polarity_up/sink_port_0" type="Result" version="opset1" output_names="polarity_up">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
		</layer>
		<layer id="1072" name="distance_km/sink_port_0" type="Result" version="opset1" output_names="distance_km">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
		</layer>
		<layer id="1073" name="back_azimuth_deg/sink_port_0" type="Result" version="opset1" output_names="back_azimuth_deg">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
		</layer>
		<layer id="1074" name="p_time_uncertainty_s/sink_port_0" type="Result" version="opset1" output_names="p_time_uncertainty_s">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
		</layer>
		<layer id="1075" name="s_time_uncertainty_s/sink_port_0" type="Result" version="opset1" output_names="s_time_uncertainty_s">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</input>
		</layer>
		<layer id="1076" name="distance_uncertainty_km/sink_port_0" type="Result" version="opset1" output_names="distance_uncertainty_km">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
		</layer>
		<layer id="1077" name="back_azimuth_uncertainty_deg/sink_port_0" type="Result" version="opset1" output_names="back_azimuth_uncertainty_deg">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
		</layer>
	</layers>
	<edges>
		<edge from-layer="0" from-port="0" to-layer="18" to-port="0" />
		<edge from-layer="0" from-port="0" to-layer="13" to-port="0" />
		<edge from-layer="1" from-port="0" to-layer="4" to-port="0" />
		<edge from-layer="2" from-port="0" to-layer="4" to-port="1" />
		<edge from-layer="3" from-port="0" to-layer="4" to-port="2" />
		<edge from-layer="4" from-port="6" to-layer="6" to-port="0" />
		<edge from-layer="4" from-port="5" to-layer="982" to-port="0" />
		<edge from-layer="4" from-port="4" to-layer="995" to-port="0" />
		<edge from-layer="4" from-port="3" to-layer="1005" to-port="0" />
		<edge from-layer="5" from-port="0" to-layer="6" to-port="1" />
		<edge from-layer="6" from-port="2" to-layer="8" to-port="0" />
		<edge from-layer="7" from-port="0" to-layer="8" to-port="1" />
		<edge from-layer="8" from-port="2" to-layer="887" to-port="0" />
		<edge from-layer="9" from-port="0" to-layer="13" to-port="1" />
		<edge from-layer="10" from-port="0" to-layer="13" to-port="2" />
		<edge from-layer="11" from-port="0" to-layer="13" to-port="3" />
		<edge from-layer="12" from-port="0" to-layer="13" to-port="4" />
		<edge from-layer="13" from-port="5" to-layer="19" to-port="0" />
		<edge from-layer="14" from-port="0" to-layer="18" to-port="1" />
		<edge from-layer="15" from-port="0" to-layer="18" to-port="2" />
		<edge from-layer="16" from-port="0" to-layer="18" to-port="3" />
		<edge from-layer="17" from-port="0" to-layer="18" to-port="4" />
		<edge from-layer="18" from-port="5" to-layer="19" to-port="1" />
		<edge from-layer="19" from-port="2" to-layer="24" to-port="0" />
		<edge from-layer="19" from-port="2" to-layer="35" to-port="0" />
		<edge from-layer="20" from-port="0" to-layer="34" to-port="0" />
		<edge from-layer="21" from-port="0" to-layer="33" to-port="0" />
		<edge from-layer="22" from-port="0" to-layer="32" to-port="0" />
		<edge from-layer="23" from-port="0" to-layer="24" to-port="1" />
		<edge from-layer="24" from-port="2" to-layer="25" to-port="0" />
		<edge from-layer="25" from-port="1" to-layer="27" to-port="0" />
		<edge from-layer="26" from-port="0" to-layer="27" to-port="1" />
		<edge from-layer="27" from-port="2" to-layer="29" to-port="0" />
		<edge from-layer="28" from-port="0" to-layer="29" to-port="1" />
		<edge from-layer="29" from-port="2" to-layer="31" to-port="0" />
		<edge from-layer="30" from-port="0" to-layer="31" to-port="1" />
		<edge from-layer="31" from-port="2" to-layer="32" to-port="1" />
		<edge from-layer="32" from-port="2" to-layer="33" to-port="1" />
		<edge from-layer="33" from-port="2" to-layer="34" to-port="1" />
		<edge from-layer="34" from-port="2" to-layer="35" to-port="1" />
		<edge from-layer="35" from-port="2" to-layer="37" to-port="0" />
		<edge from-layer="36" from-port="0" to-layer="37" to-port="1" />
		<edge from-layer="37" from-port="2" to-layer="58" to-port="0" />
		<edge from-layer="38" from-port="0" to-layer="42" to-port="0" />
		<edge from-layer="39" from-port="0" to-layer="41" to-port="0" />
		<edge from-layer="40" from-port="0" to-layer="41" to-port="1" />
		<edge from-layer="41" from-port="2" to-layer="42" to-port="1" />
		<edge from-layer="42" from-port="2" to-layer="44" to-port="0" />
		<edge from-layer="43" from-port="0" to-layer="44" to-port="1" />
		<edge from-layer="44" from-port="2" to-layer="49" to-port="0" />
		<edge from-layer="45" from-port="0" to-layer="49" to-port="1" />
		<edge from-layer="46" from-port="0" to-layer="49" to-port="2" />
		<edge from-layer="47" from-port="0" to-layer="49" to-port="3" />
		<edge from-layer="48" from-port="0" to-layer="49" to-port="4" />
		<edge from-layer="49" from-port="5" to-layer="51" to-port="0" />
		<edge from-layer="50" from-port="0" to-layer="51" to-port="1" />
		<edge from-layer="51" from-port="2" to-layer="53" to-port="0" />
		<edge from-layer="52" from-port="0" to-layer="53" to-port="1" />
		<edge from-layer="53" from-port="2" to-layer="54" to-port="0" />
		<edge from-layer="54" from-port="1" to-layer="56" to-port="0" />
		<edge from-layer="55" from-port="0" to-layer="56" to-port="1" />
		<edge from-layer="56" from-port="2" to-layer="58" to-port="1" />
		<edge from-layer="56" from-port="3" to-layer="58" to-port="2" />
		<edge from-layer="57" from-port="0" to-layer="58" to-port="3" />
		<edge from-layer="58" from-port="4" to-layer="60" to-port="0" />
		<edge from-layer="59" from-port="0" to-layer="60" to-port="1" />
		<edge from-layer="60" from-port="2" to-layer="62" to-port="0" />
		<edge from-layer="60" from-port="2" to-layer="62" to-port="1" />
		<edge from-layer="60" from-port="2" to-layer="104" to-port="0" />
		<edge from-layer="61" from-port="0" to-layer="101" to-port="0" />
		<edge from-layer="62" from-port="2" to-layer="64" to-port="0" />
		<edge from-layer="63" from-port="0" to-layer="64" to-port="1" />
		<edge from-layer="64" from-port="2" to-layer="85" to-port="0" />
		<edge from-layer="65" from-port="0" to-layer="69" to-port="0" />
		<edge from-layer="66" from-port="0" to-layer="68" to-port="0" />
		<edge from-layer="67" from-port="0" to-layer="68" to-port="1" />
		<edge from-layer="68" from-port="2" to-layer="69" to-port="1" />
		<edge from-layer="69" from-port="2" to-layer="71" to-port="0" />
		<edge from-layer="70" from-port="0" to-layer="71" to-port="1" />
		<edge from-layer="71" from-port="2" to-layer="76" to-port="0" />
		<edge from-layer="72" from-port="0" to-layer="76" to-port="1" />
		<edge from-layer="73" from-port="0" to-layer="76" to-port="2" />
		<edge from-layer="74" from-port="0" to-layer="76" to-port="3" />
		<edge from-layer="75" from-port="0" to-layer="76" to-port="4" />
		<edge from-layer="76" from-port="5" to-layer="78" to-port="0" />
		<edge from-layer="77" from-port="0" to-layer="78" to-port="1" />
		<edge from-layer="78" from-port="2" to-layer="80" to-port="0" />
		<edge from-layer="79" from-port="0" to-layer="80" to-port="1" />
		<edge from-layer="80" from-port="2" to-layer="81" to-port="0" />
		<edge from-layer="81" from-port="1" to-layer="83" to-port="0" />
		<edge from-layer="82" from-port="0" to-layer="83" to-port="1" />
		<edge from-layer="83" from-port="3" to-layer="85" to-port="2" />
		<edge from-layer="83" from-port="2" to-layer="85" to-port="1" />
		<edge from-layer="84" from-port="0" to-layer="85" to-port="3" />
		<edge from-layer="85" from-port="4" to-layer="95" to-port="0" />
		<edge from-layer="86" from-port="0" to-layer="88" to-port="0" />
		<edge from-layer="86" from-port="0" to-layer="94" to-port="0" />
		<edge from-layer="87" from-port="0" to-layer="92" to-port="1" />
		<edge from-layer="87" from-port="0" to-layer="93" to-port="0" />
		<edge from-layer="88" from-port="1" to-layer="91" to-port="0" />
		<edge from-layer="89" from-port="0" to-layer="91" to-port="1" />
		<edge from-layer="90" from-port="0" to-layer="91" to-port="2" />
		<edge from-layer="91" from-port="4" to-layer="93" to-port="2" />
		<edge from-layer="91" from-port="3" to-layer="92" to-port="0" />
		<edge from-layer="92" from-port="2" to-layer="93" to-port="1" />
		<edge from-layer="93" from-port="3" to-layer="94" to-port="1" />
		<edge from-layer="94" from-port="2" to-layer="95" to-port="1" />
		<edge from-layer="95" from-port="2" to-layer="97" to-port="0" />
		<edge from-layer="96" from-port="0" to-layer="97" to-port="1" />
		<edge from-layer="97" from-port="2" to-layer="99" to-port="0" />
		<edge from-layer="98" from-port="0" to-layer="99" to-port="1" />
		<edge from-layer="99" from-port="2" to-layer="120" to-port="0" />
		<edge from-layer="99" from-port="2" to-layer="100" to-port="0" />
		<edge from-layer="100" from-port="1" to-layer="101" to-port="1" />
		<edge from-layer="101" from-port="2" to-layer="103" to-port="0" />
		<edge from-layer="102" from-port="0" to-layer="103" to-port="1" />
		<edge from-layer="103" from-port="2" to-layer="104" to-port="1" />
		<edge from-layer="104" from-port="2" to-layer="114" to-port="0" />
		<edge from-layer="104" from-port="2" to-layer="158" to-port="0" />
		<edge from-layer="104" from-port="2" to-layer="109" to-port="0" />
		<edge from-layer="105" from-port="0" to-layer="109" to-port="1" />
		<edge from-layer="106" from-port="0" to-layer="109" to-port="2" />
		<edge from-layer="107" from-port="0" to-layer="109" to-port="3" />
		<edge from-layer="108" from-port="0" to-layer="109" to-port="4" />
		<edge from-layer="109" from-port="5" to-layer="115" to-port="0" />
		<edge from-layer="110" from-port="0" to-layer="114" to-port="1" />
		<edge from-layer="111" from-port="0" to-layer="114" to-port="2" />
		<edge from-layer="112" from-port="0" to-layer="114" to-port="3" />
		<edge from-layer="113" from-port="0" to-layer="114" to-port="4" />
		<edge from-layer="114" from-port="5" to-layer="115" to-port="1" />
		<edge from-layer="115" from-port="2" to-layer="117" to-port="0" />
		<edge from-layer="116" from-port="0" to-layer="117" to-port="1" />
		<edge from-layer="117" from-port="2" to-layer="845" to-port="0" />
		<edge from-layer="118" from-port="0" to-layer="157" to-port="0" />
		<edge from-layer="119" from-port="0" to-layer="156" to-port="0" />
		<edge from-layer="120" from-port="1" to-layer="121" to-port="0" />
		<edge from-layer="121" from-port="1" to-layer="122" to-port="0" />
		<edge from-layer="122" from-port="1" to-layer="123" to-port="0" />
		<edge from-layer="123" from-port="1" to-layer="124" to-port="0" />
		<edge from-layer="124" from-port="1" to-layer="125" to-port="0" />
		<edge from-layer="125" from-port="1" to-layer="129" to-port="0" />
		<edge from-layer="125" from-port="1" to-layer="127" to-port="0" />
		<edge from-layer="126" from-port="0" to-layer="127" to-port="1" />
		<edge from-layer="127" from-port="2" to-layer="130" to-port="0" />
		<edge from-layer="128" from-port="0" to-layer="129" to-port="1" />
		<edge from-layer="129" from-port="2" to-layer="130" to-port="1" />
		<edge from-layer="130" from-port="2" to-layer="131" to-port="0" />
		<edge from-layer="130" from-port="2" to-layer="131" to-port="1" />
		<edge from-layer="130" from-port="2" to-layer="142" to-port="0" />
		<edge from-layer="131" from-port="2" to-layer="136" to-port="0" />
		<edge from-layer="131" from-port="2" to-layer="139" to-port="0" />
		<edge from-layer="131" from-port="2" to-layer="133" to-port="0" />
		<edge from-layer="132" from-port="0" to-layer="133" to-port="1" />
		<edge from-layer="133" from-port="2" to-layer="135" to-port="0" />
		<edge from-layer="134" from-port="0" to-layer="135" to-port="1" />
		<edge from-layer="135" from-port="2" to-layer="136" to-port="1" />
		<edge from-layer="136" from-port="2" to-layer="138" to-port="0" />
		<edge from-layer="137" from-port="0" to-layer="138" to-port="1" />
		<edge from-layer="138" from-port="2" to-layer="139" to-port="1" />
		<edge from-layer="139" from-port="2" to-layer="141" to-port="0" />
		<edge from-layer="140" from-port="0" to-layer="141" to-port="1" />
		<edge from-layer="141" from-port="2" to-layer="142" to-port="1" />
		<edge from-layer="142" from-port="2" to-layer="144" to-port="0" />
		<edge from-layer="143" from-port="0" to-layer="144" to-port="1" />
		<edge from-layer="144" from-port="2" to-layer="148" to-port="0" />
		<edge from-layer="144" from-port="2" to-layer="155" to-port="0" />
		<edge from-layer="145" from-port="0" to-layer="154" to-port="0" />
		<edge from-layer="145" from-port="0" to-layer="147" to-port="0" />
		<edge from-layer="146" from-port="0" to-layer="153" to-port="0" />
		<edge from-layer="146" from-port="0" to-layer="152" to-port="0" />
		<edge from-layer="147" from-port="1" to-layer="153" to-port="1" />
		<edge from-layer="148" from-port="1" to-layer="149" to-port="0" />
		<edge from-layer="149" from-port="1" to-layer="151" to-port="0" />
		<edge from-layer="150" from-port="0" to-layer="151" to-port="1" />
		<edge from-layer="151" from-port="2" to-layer="152" to-port="1" />
		<edge from-layer="152" from-port="2" to-layer="153" to-port="2" />
		<edge from-layer="153" from-port="3" to-layer="154" to-port="1" />
		<edge from-layer="154" from-port="2" to-layer="155" to-port="1" />
		<edge from-layer="155" from-port="2" to-layer="156" to-port="1" />
		<edge from-layer="156" from-port="2" to-layer="157" to-port="1" />
		<edge from-layer="157" from-port="2" to-layer="158" to-port="1" />
		<edge from-layer="158" from-port="2" to-layer="160" to-port="0" />
		<edge from-layer="159" from-port="0" to-layer="160" to-port="1" />
		<edge from-layer="160" from-port="2" to-layer="162" to-port="0" />
		<edge from-layer="161" from-port="0" to-layer="162" to-port="1" />
		<edge from-layer="162" from-port="2" to-layer="167" to-port="0" />
		<edge from-layer="163" from-port="0" to-layer="167" to-port="1" />
		<edge from-layer="164" from-port="0" to-layer="167" to-port="2" />
		<edge from-layer="165" from-port="0" to-layer="167" to-port="3" />
		<edge from-layer="166" from-port="0" to-layer="167" to-port="4" />
		<edge from-layer="167" from-port="5" to-layer="172" to-port="0" />
		<edge from-layer="168" from-port="0" to-layer="169" to-port="0" />
		<edge from-layer="169" from-port="1" to-layer="171" to-port="0" />
		<edge from-layer="170" from-port="0" to-layer="171" to-port="1" />
		<edge from-layer="171" from-port="2" to-layer="172" to-port="1" />
		<edge from-layer="172" from-port="2" to-layer="183" to-port="0" />
		<edge from-layer="172" from-port="2" to-layer="176" to-port="0" />
		<edge from-layer="173" from-port="0" to-layer="182" to-port="0" />
		<edge from-layer="173" from-port="0" to-layer="175" to-port="0" />
		<edge from-layer="174" from-port="0" to-layer="181" to-port="0" />
		<edge from-layer="174" from-port="0" to-layer="180" to-port="0" />
		<edge from-layer="175" from-port="1" to-layer="181" to-port="1" />
		<edge from-layer="176" from-port="1" to-layer="177" to-port="0" />
		<edge from-layer="177" from-port="1" to-layer="179" to-port="0" />
		<edge from-layer="178" from-port="0" to-layer="179" to-port="1" />
		<edge from-layer="179" from-port="2" to-layer="180" to-port="1" />
		<edge from-layer="180" from-port="2" to-layer="181" to-port="2" />
		<edge from-layer="181" from-port="3" to-layer="182" to-port="1" />
		<edge from-layer="182" from-port="2" to-layer="183" to-port="1" />
		<edge from-layer="183" from-port="2" to-layer="184" to-port="0" />
		<edge from-layer="184" from-port="1" to-layer="206" to-port="0" />
		<edge from-layer="184" from-port="1" to-layer="189" to-port="0" />
		<edge from-layer="185" from-port="0" to-layer="189" to-port="1" />
		<edge from-layer="186" from-port="0" to-layer="189" to-port="2" />
		<edge from-layer="187" from-port="0" to-layer="189" to-port="3" />
		<edge from-layer="188" from-port="0" to-layer="189" to-port="4" />
		<edge from-layer="189" from-port="5" to-layer="194" to-port="0" />
		<edge from-layer="190" from-port="0" to-layer="191" to-port="0" />
		<edge from-layer="191" from-port="1" to-layer="193" to-port="0" />
		<edge from-layer="192" from-port="0" to-layer="193" to-port="1" />
		<edge from-layer="193" from-port="2" to-layer="194" to-port="1" />
		<edge from-layer="194" from-port="2" to-layer="205" to-port="0" />
		<edge from-layer="194" from-port="2" to-layer="198" to-port="0" />
		<edge from-layer="195" from-port="0" to-layer="204" to-port="0" />
		<edge from-layer="195" from-port="0" to-layer="197" to-port="0" />
		<edge from-layer="196" from-port="0" to-layer="202" to-port="0" />
		<edge from-layer="196" from-port="0" to-layer="203" to-port="0" />
		<edge from-layer="197" from-port="1" to-layer="203" to-port="1" />
		<edge from-layer="198" from-port="1" to-layer="199" to-port="0" />
		<edge from-layer="199" from-port="1" to-layer="201" to-port="0" />
		<edge from-layer="200" from-port="0" to-layer="201" to-port="1" />
		<edge from-layer="201" from-port="2" to-layer="202" to-port="1" />
		<edge from-layer="202" from-port="2" to-layer="203" to-port="2" />
		<edge from-layer="203" from-port="3" to-layer="204" to-port="1" />
		<edge from-layer="204" from-port="2" to-layer="205" to-port="1" />
		<edge from-layer="205" from-port="2" to-layer="206" to-port="1" />
		<edge from-layer="206" from-port="2" to-layer="207" to-port="0" />
		<edge from-layer="207" from-port="1" to-layer="232" to-port="0" />
		<edge from-layer="207" from-port="1" to-layer="209" to-port="0" />
		<edge from-layer="208" from-port="0" to-layer="209" to-port="1" />
		<edge from-layer="209" from-port="2" to-layer="210" to-port="0" />
		<edge from-layer="209" from-port="2" to-layer="227" to-port="0" />
		<edge from-layer="210" from-port="1" to-layer="225" to-port="0" />
		<edge from-layer="210" from-port="1" to-layer="217" to-port="0" />
		<edge from-layer="211" from-port="0" to-layer="217" to-port="1" />
		<edge from-layer="211" from-port="0" to-layer="214" to-port="0" />
		<edge from-layer="212" from-port="0" to-layer="217" to-port="2" />
		<edge from-layer="213" from-port="0" to-layer="215" to-port="0" />
		<edge from-layer="214" from-port="1" to-layer="215" to-port="1" />
		<edge from-layer="215" from-port="2" to-layer="217" to-port="3" />
		<edge from-layer="216" from-port="0" to-layer="217" to-port="4" />
		<edge from-layer="217" from-port="5" to-layer="226" to-port="0" />
		<edge from-layer="218" from-port="0" to-layer="226" to-port="1" />
		<edge from-layer="219" from-port="0" to-layer="225" to-port="1" />
		<edge from-layer="219" from-port="0" to-layer="222" to-port="0" />
		<edge from-layer="220" from-port="0" to-layer="225" to-port="2" />
		<edge from-layer="221" from-port="0" to-layer="223" to-port="0" />
		<edge from-layer="222" from-port="1" to-layer="223" to-port="1" />
		<edge from-layer="223" from-port="2" to-layer="225" to-port="3" />
		<edge from-layer="224" from-port="0" to-layer="225" to-port="4" />
		<edge from-layer="225" from-port="5" to-layer="226" to-port="2" />
		<edge from-layer="226" from-port="3" to-layer="227" to-port="1" />
		<edge from-layer="227" from-port="2" to-layer="778" to-port="0" />
		<edge from-layer="228" from-port="0" to-layer="232" to-port="1" />
		<edge from-layer="229" from-port="0" to-layer="232" to-port="2" />
		<edge from-layer="230" from-port="0" to-layer="232" to-port="3" />
		<edge from-layer="231" from-port="0" to-layer="232" to-port="4" />
		<edge from-layer="232" from-port="5" to-layer="237" to-port="0" />
		<edge from-layer="233" from-port="0" to-layer="234" to-port="0" />
		<edge from-layer="234" from-port="1" to-layer="236" to-port="0" />
		<edge from-layer="235" from-port="0" to-layer="236" to-port="1" />
		<edge from-layer="236" from-port="2" to-layer="237" to-port="1" />
		<edge from-layer="237" from-port="2" to-layer="241" to-port="0" />
		<edge from-layer="237" from-port="2" to-layer="248" to-port="0" />
		<edge from-layer="238" from-port="0" to-layer="240" to-port="0" />
		<edge from-layer="238" from-port="0" to-layer="247" to-port="0" />
		<edge from-layer="239" from-port="0" to-layer="245" to-port="0" />
		<edge from-layer="239" from-port="0" to-layer="246" to-port="0" />
		<edge from-layer="240" from-port="1" to-layer="246" to-port="1" />
		<edge from-layer="241" from-port="1" to-layer="242" to-port="0" />
		<edge from-layer="242" from-port="1" to-layer="244" to-port="0" />
		<edge from-layer="243" from-port="0" to-layer="244" to-port="1" />
		<edge from-layer="244" from-port="2" to-layer="245" to-port="1" />
		<edge from-layer="245" from-port="2" to-layer="246" to-port="2" />
		<edge from-layer="246" from-port="3" to-layer="247" to-port="1" />
		<edge from-layer="247" from-port="2" to-layer="248" to-port="1" />
		<edge from-layer="248" from-port="2" to-layer="249" to-port="0" />
		<edge from-layer="249" from-port="1" to-layer="271" to-port="0" />
		<edge from-layer="249" from-port="1" to-layer="254" to-port="0" />
		<edge from-layer="250" from-port="0" to-layer="254" to-port="1" />
		<edge from-layer="251" from-port="0" to-layer="254" to-port="2" />
		<edge from-layer="252" from-port="0" to-layer="254" to-port="3" />
		<edge from-layer="253" from-port="0" to-layer="254" to-port="4" />
		<edge from-layer="254" from-port="5" to-layer="259" to-port="0" />
		<edge from-layer="255" from-port="0" to-layer="256" to-port="0" />
		<edge from-layer="256" from-port="1" to-layer="258" to-port="0" />
		<edge from-layer="257" from-port="0" to-layer="258" to-port="1" />
		<edge from-layer="258" from-port="2" to-layer="259" to-port="1" />
		<edge from-layer="259" from-port="2" to-layer="263" to-port="0" />
		<edge from-layer="259" from-port="2" to-layer="270" to-port="0" />
		<edge from-layer="260" from-port="0" to-layer="262" to-port="0" />
		<edge from-layer="260" from-port="0" to-layer="269" to-port="0" />
		<edge from-layer="261" from-port="0" to-layer="267" to-port="0" />
		<edge from-layer="261" from-port="0" to-layer="268" to-port="0" />
		<edge from-layer="262" from-port="1" to-layer="268" to-port="1" />
		<edge from-layer="263" from-port="1" to-layer="264" to-port="0" />
		<edge from-layer="264" from-port="1" to-layer="266" to-port="0" />
		<edge from-layer="265" from-port="0" to-layer="266" to-port="1" />
		<edge from-layer="266" from-port="2" to-layer="267" to-port="1" />
		<edge from-layer="267" from-port="2" to-layer="268" to-port="2" />
		<edge from-layer="268" from-port="3" to-layer="269" to-port="1" />
		<edge from-layer="269" from-port="2" to-layer="270" to-port="1" />
		<edge from-layer="270" from-port="2" to-layer="271" to-port="1" />
		<edge from-layer="271" from-port="2" to-layer="272" to-port="0" />
		<edge from-layer="272" from-port="1" to-layer="274" to-port="0" />
		<edge from-layer="272" from-port="1" to-layer="298" to-port="0" />
		<edge from-layer="273" from-port="0" to-layer="274" to-port="1" />
		<edge from-layer="274" from-port="2" to-layer="275" to-port="0" />
		<edge from-layer="274" from-port="2" to-layer="292" to-port="0" />
		<edge from-layer="275" from-port="1" to-layer="282" to-port="0" />
		<edge from-layer="275" from-port="1" to-layer="290" to-port="0" />
		<edge from-layer="276" from-port="0" to-layer="282" to-port="1" />
		<edge from-layer="276" from-port="0" to-layer="279" to-port="0" />
		<edge from-layer="277" from-port="0" to-layer="282" to-port="2" />
		<edge from-layer="278" from-port="0" to-layer="280" to-port="0" />
		<edge from-layer="279" from-port="1" to-layer="280" to-port="1" />
		<edge from-layer="280" from-port="2" to-layer="282" to-port="3" />
		<edge from-layer="281" from-port="0" to-layer="282" to-port="4" />
		<edge from-layer="282" from-port="5" to-layer="291" to-port="0" />
		<edge from-layer="283" from-port="0" to-layer="291" to-port="1" />
		<edge from-layer="284" from-port="0" to-layer="290" to-port="1" />
		<edge from-layer="284" from-port="0" to-layer="287" to-port="0" />
		<edge from-layer="285" from-port="0" to-layer="290" to-port="2" />
		<edge from-layer="286" from-port="0" to-layer="288" to-port="0" />
		<edge from-layer="287" from-port="1" to-layer="288" to-port="1" />
		<edge from-layer="288" from-port="2" to-layer="290" to-port="3" />
		<edge from-layer="289" from-port="0" to-layer="290" to-port="4" />
		<edge from-layer="290" from-port="5" to-layer="291" to-port="2" />
		<edge from-layer="291" from-port="3" to-layer="292" to-port="1" />
		<edge from-layer="292" from-port="2" to-layer="729" to-port="0" />
		<edge from-layer="293" from-port="0" to-layer="726" to-port="0" />
		<edge from-layer="294" from-port="0" to-layer="298" to-port="1" />
		<edge from-layer="295" from-port="0" to-layer="298" to-port="2" />
		<edge from-layer="296" from-port="0" to-layer="298" to-port="3" />
		<edge from-layer="297" from-port="0" to-layer="298" to-port="4" />
		<edge from-layer="298" from-port="5" to-layer="303" to-port="0" />
		<edge from-layer="299" from-port="0" to-layer="300" to-port="0" />
		<edge from-layer="300" from-port="1" to-layer="302" to-port="0" />
		<edge from-layer="301" from-port="0" to-layer="302" to-port="1" />
		<edge from-layer="302" from-port="2" to-layer="303" to-port="1" />
		<edge from-layer="303" from-port="2" to-layer="307" to-port="0" />
		<edge from-layer="303" from-port="2" to-layer="314" to-port="0" />
		<edge from-layer="304" from-port="0" to-layer="306" to-port="0" />
		<edge from-layer="304" from-port="0" to-layer="313" to-port="0" />
		<edge from-layer="305" from-port="0" to-layer="311" to-port="0" />
		<edge from-layer="305" from-port="0" to-layer="312" to-port="0" />
		<edge from-layer="306" from-port="1" to-layer="312" to-port="1" />
		<edge from-layer="307" from-port="1" to-layer="308" to-port="0" />
		<edge from-layer="308" from-port="1" to-layer="310" to-port="0" />
		<edge from-layer="309" from-port="0" to-layer="310" to-port="1" />
		<edge from-layer="310" from-port="2" to-layer="311" to-port="1" />
		<edge from-layer="311" from-port="2" to-layer="312" to-port="2" />
		<edge from-layer="312" from-port="3" to-layer="313" to-port="1" />
		<edge from-layer="313" from-port="2" to-layer="314" to-port="1" />
		<edge from-layer="314" from-port="2" to-layer="316" to-port="0" />
		<edge from-layer="315" from-port="0" to-layer="316" to-port="1" />
		<edge from-layer="316" from-port="2" to-layer="317" to-port="0" />
		<edge from-layer="316" from-port="2" to-layer="334" to-port="0" />
		<edge from-layer="317" from-port="1" to-layer="324" to-port="0" />
		<edge from-layer="317" from-port="1" to-layer="332" to-port="0" />
		<edge from-layer="318" from-port="0" to-layer="324" to-port="1" />
		<edge from-layer="318" from-port="0" to-layer="321" to-port="0" />
		<edge from-layer="319" from-port="0" to-layer="324" to-port="2" />
		<edge from-layer="320" from-port="0" to-layer="322" to-port="0" />
		<edge from-layer="321" from-port="1" to-layer="322" to-port="1" />
		<edge from-layer="322" from-port="2" to-layer="324" to-port="3" />
		<edge from-layer="323" from-port="0" to-layer="324" to-port="4" />
		<edge from-layer="324" from-port="5" to-layer="333" to-port="0" />
		<edge from-layer="325" from-port="0" to-layer="333" to-port="1" />
		<edge from-layer="326" from-port="0" to-layer="332" to-port="1" />
		<edge from-layer="326" from-port="0" to-layer="329" to-port="0" />
		<edge from-layer="327" from-port="0" to-layer="332" to-port="2" />
		<edge from-layer="328" from-port="0" to-layer="330" to-port="0" />
		<edge from-layer="329" from-port="1" to-layer="330" to-port="1" />
		<edge from-layer="330" from-port="2" to-layer="332" to-port="3" />
		<edge from-layer="331" from-port="0" to-layer="332" to-port="4" />
		<edge from-layer="332" from-port="5" to-layer="333" to-port="2" />
		<edge from-layer="333" from-port="3" to-layer="334" to-port="1" />
		<edge from-layer="334" from-port="2" to-layer="341" to-port="0" />
		<edge from-layer="334" from-port="2" to-layer="484" to-port="0" />
		<edge from-layer="335" from-port="0" to-layer="483" to-port="0" />
		<edge from-layer="336" from-port="0" to-layer="350" to-port="0" />
		<edge from-layer="337" from-port="0" to-layer="340" to-port="0" />
		<edge from-layer="338" from-port="0" to-layer="340" to-port="1" />
		<edge from-layer="339" from-port="0" to-layer="340" to-port="2" />
		<edge from-layer="340" from-port="3" to-layer="341" to-port="1" />
		<edge from-layer="341" from-port="2" to-layer="343" to-port="0" />
		<edge from-layer="342" from-port="0" to-layer="343" to-port="1" />
		<edge from-layer="343" from-port="2" to-layer="345" to-port="0" />
		<edge from-layer="344" from-port="0" to-layer="345" to-port="1" />
		<edge from-layer="345" from-port="2" to-layer="347" to-port="0" />
		<edge from-layer="346" from-port="0" to-layer="347" to-port="1" />
		<edge from-layer="347" from-port="2" to-layer="349" to-port="0" />
		<edge from-layer="348" from-port="0" to-layer="349" to-port="1" />
		<edge from-layer="349" from-port="2" to-layer="350" to-port="1" />
		<edge from-layer="350" from-port="2" to-layer="437" to-port="0" />
		<edge from-layer="350" from-port="2" to-layer="352" to-port="0" />
		<edge from-layer="350" from-port="2" to-layer="365" to-port="0" />
		<edge from-layer="350" from-port="2" to-layer="398" to-port="0" />
		<edge from-layer="351" from-port="0" to-layer="363" to-port="0" />
		<edge from-layer="351" from-port="0" to-layer="365" to-port="1" />
		<edge from-layer="352" from-port="1" to-layer="355" to-port="0" />
		<edge from-layer="353" from-port="0" to-layer="437" to-port="4" />
		<edge from-layer="353" from-port="0" to-layer="398" to-port="4" />
		<edge from-layer="353" from-port="0" to-layer="355" to-port="1" />
		<edge from-layer="353" from-port="0" to-layer="365" to-port="4" />
		<edge from-layer="354" from-port="0" to-layer="355" to-port="2" />
		<edge from-layer="355" from-port="3" to-layer="357" to-port="0" />
		<edge from-layer="356" from-port="0" to-layer="357" to-port="1" />
		<edge from-layer="357" from-port="2" to-layer="359" to-port="0" />
		<edge from-layer="358" from-port="0" to-layer="359" to-port="1" />
		<edge from-layer="359" from-port="2" to-layer="394" to-port="0" />
		<edge from-layer="359" from-port="2" to-layer="361" to-port="0" />
		<edge from-layer="359" from-port="2" to-layer="433" to-port="0" />
		<edge from-layer="360" from-port="0" to-layer="361" to-port="1" />
		<edge from-layer="361" from-port="2" to-layer="365" to-port="2" />
		<edge from-layer="361" from-port="2" to-layer="398" to-port="1" />
		<edge from-layer="361" from-port="2" to-layer="396" to-port="0" />
		<edge from-layer="362" from-port="0" to-layer="364" to-port="0" />
		<edge from-layer="363" from-port="1" to-layer="364" to-port="1" />
		<edge from-layer="364" from-port="2" to-layer="365" to-port="3" />
		<edge from-layer="365" from-port="5" to-layer="366" to-port="0" />
		<edge from-layer="365" from-port="5" to-layer="390" to-port="0" />
		<edge from-layer="366" from-port="1" to-layer="377" to-port="0" />
		<edge from-layer="366" from-port="1" to-layer="388" to-port="0" />
		<edge from-layer="367" from-port="0" to-layer="374" to-port="0" />
		<edge from-layer="367" from-port="0" to-layer="377" to-port="1" />
		<edge from-layer="368" from-port="0" to-layer="370" to-port="0" />
		<edge from-layer="369" from-port="0" to-layer="370" to-port="1" />
		<edge from-layer="370" from-port="2" to-layer="372" to-port="0" />
		<edge from-layer="370" from-port="2" to-layer="380" to-port="0" />
		<edge from-layer="371" from-port="0" to-layer="372" to-port="1" />
		<edge from-layer="372" from-port="2" to-layer="377" to-port="2" />
		<edge from-layer="373" from-port="0" to-layer="375" to-port="0" />
		<edge from-layer="374" from-port="1" to-layer="375" to-port="1" />
		<edge from-layer="375" from-port="2" to-layer="377" to-port="3" />
		<edge from-layer="376" from-port="0" to-layer="377" to-port="4" />
		<edge from-layer="377" from-port="5" to-layer="389" to-port="0" />
		<edge from-layer="378" from-port="0" to-layer="389" to-port="1" />
		<edge from-layer="379" from-port="0" to-layer="380" to-port="1" />
		<edge from-layer="380" from-port="2" to-layer="382" to-port="0" />
		<edge from-layer="381" from-port="0" to-layer="382" to-port="1" />
		<edge from-layer="382" from-port="2" to-layer="388" to-port="1" />
		<edge from-layer="382" from-port="2" to-layer="385" to-port="0" />
		<edge from-layer="383" from-port="0" to-layer="388" to-port="2" />
		<edge from-layer="384" from-port="0" to-layer="386" to-port="0" />
		<edge from-layer="385" from-port="1" to-layer="386" to-port="1" />
		<edge from-layer="386" from-port="2" to-layer="388" to-port="3" />
		<edge from-layer="387" from-port="0" to-layer="388" to-port="4" />
		<edge from-layer="388" from-port="5" to-layer="389" to-port="2" />
		<edge from-layer="389" from-port="3" to-layer="390" to-port="1" />
		<edge from-layer="390" from-port="2" to-layer="392" to-port="0" />
		<edge from-layer="391" from-port="0" to-layer="392" to-port="1" />
		<edge from-layer="392" from-port="2" to-layer="426" to-port="0" />
		<edge from-layer="393" from-port="0" to-layer="394" to-port="1" />
		<edge from-layer="394" from-port="2" to-layer="435" to-port="0" />
		<edge from-layer="394" from-port="2" to-layer="437" to-port="1" />
		<edge from-layer="394" from-port="2" to-layer="398" to-port="2" />
		<edge from-layer="395" from-port="0" to-layer="397" to-port="0" />
		<edge from-layer="396" from-port="1" to-layer="397" to-port="1" />
		<edge from-layer="397" from-port="2" to-layer="398" to-port="3" />
		<edge from-layer="398" from-port="5" to-layer="399" to-port="0" />
		<edge from-layer="398" from-port="5" to-layer="423" to-port="0" />
		<edge from-layer="399" from-port="1" to-layer="410" to-port="0" />
		<edge from-layer="399" from-port="1" to-layer="421" to-port="0" />
		<edge from-layer="400" from-port="0" to-layer="410" to-port="1" />
		<edge from-layer="400" from-port="0" to-layer="407" to-port="0" />
		<edge from-layer="401" from-port="0" to-layer="403" to-port="0" />
		<edge from-layer="402" from-port="0" to-layer="403" to-port="1" />
		<edge from-layer="403" from-port="2" to-layer="413" to-port="0" />
		<edge from-layer="403" from-port="2" to-layer="405" to-port="0" />
		<edge from-layer="404" from-port="0" to-layer="405" to-port="1" />
		<edge from-layer="405" from-port="2" to-layer="410" to-port="2" />
		<edge from-layer="406" from-port="0" to-layer="408" to-port="0" />
		<edge from-layer="407" from-port="1" to-layer="408" to-port="1" />
		<edge from-layer="408" from-port="2" to-layer="410" to-port="3" />
		<edge from-layer="409" from-port="0" to-layer="410" to-port="4" />
		<edge from-layer="410" from-port="5" to-layer="422" to-port="0" />
		<edge from-layer="411" from-port="0" to-layer="422" to-port="1" />
		<edge from-layer="412" from-port="0" to-layer="413" to-port="1" />
		<edge from-layer="413" from-port="2" to-layer="415" to-port="0" />
		<edge from-layer="414" from-port="0" to-layer="415" to-port="1" />
		<edge from-layer="415" from-port="2" to-layer="421" to-port="1" />
		<edge from-layer="415" from-port="2" to-layer="418" to-port="0" />
		<edge from-layer="416" from-port="0" to-layer="421" to-port="2" />
		<edge from-layer="417" from-port="0" to-layer="419" to-port="0" />
		<edge from-layer="418" from-port="1" to-layer="419" to-port="1" />
		<edge from-layer="419" from-port="2" to-layer="421" to-port="3" />
		<edge from-layer="420" from-port="0" to-layer="421" to-port="4" />
		<edge from-layer="421" from-port="5" to-layer="422" to-port="2" />
		<edge from-layer="422" from-port="3" to-layer="423" to-port="1" />
		<edge from-layer="423" from-port="2" to-layer="425" to-port="0" />
		<edge from-layer="424" from-port="0" to-layer="425" to-port="1" />
		<edge from-layer="425" from-port="2" to-layer="426" to-port="1" />
		<edge from-layer="426" from-port="2" to-layer="428" to-port="0" />
		<edge from-layer="427" from-port="0" to-layer="428" to-port="1" />
		<edge from-layer="428" from-port="2" to-layer="430" to-port="0" />
		<edge from-layer="429" from-port="0" to-layer="430" to-port="1" />
		<edge from-layer="430" from-port="2" to-layer="431" to-port="0" />
		<edge from-layer="431" from-port="1" to-layer="465" to-port="0" />
		<edge from-layer="432" from-port="0" to-layer="433" to-port="1" />
		<edge from-layer="433" from-port="2" to-layer="437" to-port="2" />
		<edge from-layer="434" from-port="0" to-layer="436" to-port="0" />
		<edge from-layer="435" from-port="1" to-layer="436" to-port="1" />
		<edge from-layer="436" from-port="2" to-layer="437" to-port="3" />
		<edge from-layer="437" from-port="5" to-layer="438" to-port="0" />
		<edge from-layer="437" from-port="5" to-layer="462" to-port="0" />
		<edge from-layer="438" from-port="1" to-layer="460" to-port="0" />
		<edge from-layer="438" from-port="1" to-layer="449" to-port="0" />
		<edge from-layer="439" from-port="0" to-layer="449" to-port="1" />
		<edge from-layer="439" from-port="0" to-layer="446" to-port="0" />
		<edge from-layer="440" from-port="0" to-layer="442" to-port="0" />
		<edge from-layer="441" from-port="0" to-layer="442" to-port="1" />
		<edge from-layer="442" from-port="2" to-layer="444" to-port="0" />
		<edge from-layer="442" from-port="2" to-layer="452" to-port="0" />
		<edge from-layer="443" from-port="0" to-layer="444" to-port="1" />
		<edge from-layer="444" from-port="2" to-layer="449" to-port="2" />
		<edge from-layer="445" from-port="0" to-layer="447" to-port="0" />
		<edge from-layer="446" from-port="1" to-layer="447" to-port="1" />
		<edge from-layer="447" from-port="2" to-layer="449" to-port="3" />
		<edge from-layer="448" from-port="0" to-layer="449" to-port="4" />
		<edge from-layer="449" from-port="5" to-layer="461" to-port="0" />
		<edge from-layer="450" from-port="0" to-layer="461" to-port="1" />
		<edge from-layer="451" from-port="0" to-layer="452" to-port="1" />
		<edge from-layer="452" from-port="2" to-layer="454" to-port="0" />
		<edge from-layer="453" from-port="0" to-layer="454" to-port="1" />
		<edge from-layer="454" from-port="2" to-layer="460" to-port="1" />
		<edge from-layer="454" from-port="2" to-layer="457" to-port="0" />
		<edge from-layer="455" from-port="0" to-layer="460" to-port="2" />
		<edge from-layer="456" from-port="0" to-layer="458" to-port="0" />
		<edge from-layer="457" from-port="1" to-layer="458" to-port="1" />
		<edge from-layer="458" from-port="2" to-layer="460" to-port="3" />
		<edge from-layer="459" from-port="0" to-layer="460" to-port="4" />
		<edge from-layer="460" from-port="5" to-layer="461" to-port="2" />
		<edge from-layer="461" from-port="3" to-layer="462" to-port="1" />
		<edge from-layer="462" from-port="2" to-layer="464" to-port="0" />
		<edge from-layer="463" from-port="0" to-layer="464" to-port="1" />
		<edge from-layer="464" from-port="2" to-layer="465" to-port="1" />
		<edge from-layer="465" from-port="2" to-layer="467" to-port="0" />
		<edge from-layer="466" from-port="0" to-layer="467" to-port="1" />
		<edge from-layer="467" from-port="2" to-layer="468" to-port="0" />
		<edge from-layer="467" from-port="2" to-layer="478" to-port="0" />
		<edge from-layer="468" from-port="1" to-layer="475" to-port="0" />
		<edge from-layer="469" from-port="0" to-layer="475" to-port="1" />
		<edge from-layer="469" from-port="0" to-layer="472" to-port="0" />
		<edge from-layer="470" from-port="0" to-layer="475" to-port="2" />
		<edge from-layer="471" from-port="0" to-layer="473" to-port="0" />
		<edge from-layer="472" from-port="1" to-layer="473" to-port="1" />
		<edge from-layer="473" from-port="2" to-layer="475" to-port="3" />
		<edge from-layer="474" from-port="0" to-layer="475" to-port="4" />
		<edge from-layer="475" from-port="5" to-layer="477" to-port="0" />
		<edge from-layer="476" from-port="0" to-layer="477" to-port="1" />
		<edge from-layer="477" from-port="2" to-layer="478" to-port="1" />
		<edge from-layer="478" from-port="2" to-layer="480" to-port="0" />
		<edge from-layer="479" from-port="0" to-layer="480" to-port="1" />
		<edge from-layer="480" from-port="2" to-layer="482" to-port="0" />
		<edge from-layer="481" from-port="0" to-layer="482" to-port="1" />
		<edge from-layer="482" from-port="2" to-layer="483" to-port="1" />
		<edge from-layer="483" from-port="2" to-layer="484" to-port="1" />
		<edge from-layer="484" from-port="2" to-layer="492" to-port="0" />
		<edge from-layer="484" from-port="2" to-layer="519" to-port="0" />
		<edge from-layer="485" from-port="0" to-layer="518" to-port="0" />
		<edge from-layer="486" from-port="0" to-layer="513" to-port="0" />
		<edge from-layer="487" from-port="0" to-layer="501" to-port="0" />
		<edge from-layer="488" from-port="0" to-layer="491" to-port="0" />
		<edge from-layer="489" from-port="0" to-layer="491" to-port="1" />
		<edge from-layer="490" from-port="0" to-layer="491" to-port="2" />
		<edge from-layer="491" from-port="3" to-layer="492" to-port="1" />
		<edge from-layer="492" from-port="2" to-layer="494" to-port="0" />
		<edge from-layer="493" from-port="0" to-layer="494" to-port="1" />
		<edge from-layer="494" from-port="2" to-layer="496" to-port="0" />
		<edge from-layer="495" from-port="0" to-layer="496" to-port="1" />
		<edge from-layer="496" from-port="2" to-layer="498" to-port="0" />
		<edge from-layer="497" from-port="0" to-layer="498" to-port="1" />
		<edge from-layer="498" from-port="2" to-layer="500" to-port="0" />
		<edge from-layer="499" from-port="0" to-layer="500" to-port="1" />
		<edge from-layer="500" from-port="2" to-layer="501" to-port="1" />
		<edge from-layer="501" from-port="2" to-layer="508" to-port="0" />
		<edge from-layer="501" from-port="2" to-layer="512" to-port="0" />
		<edge from-layer="501" from-port="2" to-layer="506" to-port="0" />
		<edge from-layer="501" from-port="2" to-layer="505" to-port="1" />
		<edge from-layer="501" from-port="2" to-layer="505" to-port="0" />
		<edge from-layer="502" from-port="0" to-layer="511" to-port="0" />
		<edge from-layer="503" from-port="0" to-layer="509" to-port="0" />
		<edge from-layer="504" from-port="0" to-layer="507" to-port="0" />
		<edge from-layer="505" from-port="2" to-layer="506" to-port="1" />
		<edge from-layer="506" from-port="2" to-layer="507" to-port="1" />
		<edge from-layer="507" from-port="2" to-layer="508" to-port="1" />
		<edge from-layer="508" from-port="2" to-layer="509" to-port="1" />
		<edge from-layer="509" from-port="2" to-layer="510" to-port="0" />
		<edge from-layer="510" from-port="1" to-layer="511" to-port="1" />
		<edge from-layer="511" from-port="2" to-layer="512" to-port="1" />
		<edge from-layer="512" from-port="2" to-layer="513" to-port="1" />
		<edge from-layer="513" from-port="2" to-layer="515" to-port="0" />
		<edge from-layer="514" from-port="0" to-layer="515" to-port="1" />
		<edge from-layer="515" from-port="2" to-layer="517" to-port="0" />
		<edge from-layer="516" from-port="0" to-layer="517" to-port="1" />
		<edge from-layer="517" from-port="2" to-layer="518" to-port="1" />
		<edge from-layer="518" from-port="2" to-layer="519" to-port="1" />
		<edge from-layer="519" from-port="2" to-layer="669" to-port="0" />
		<edge from-layer="519" from-port="2" to-layer="526" to-port="0" />
		<edge from-layer="520" from-port="0" to-layer="668" to-port="0" />
		<edge from-layer="521" from-port="0" to-layer="535" to-port="0" />
		<edge from-layer="522" from-port="0" to-layer="525" to-port="0" />
		<edge from-layer="523" from-port="0" to-layer="525" to-port="1" />
		<edge from-layer="524" from-port="0" to-layer="525" to-port="2" />
		<edge from-layer="525" from-port="3" to-layer="526" to-port="1" />
		<edge from-layer="526" from-port="2" to-layer="528" to-port="0" />
		<edge from-layer="527" from-port="0" to-layer="528" to-port="1" />
		<edge from-layer="528" from-port="2" to-layer="530" to-port="0" />
		<edge from-layer="529" from-port="0" to-layer="530" to-port="1" />
		<edge from-layer="530" from-port="2" to-layer="532" to-port="0" />
		<edge from-layer="531" from-port="0" to-layer="532" to-port="1" />
		<edge from-layer="532" from-port="2" to-layer="534" to-port="0" />
		<edge from-layer="533" from-port="0" to-layer="534" to-port="1" />
		<edge from-layer="534" from-port="2" to-layer="535" to-port="1" />
		<edge from-layer="535" from-port="2" to-layer="583" to-port="0" />
		<edge from-layer="535" from-port="2" to-layer="622" to-port="0" />
		<edge from-layer="535" from-port="2" to-layer="550" to-port="0" />
		<edge from-layer="535" from-port="2" to-layer="537" to-port="0" />
		<edge from-layer="536" from-port="0" to-layer="548" to-port="0" />
		<edge from-layer="536" from-port="0" to-layer="550" to-port="1" />
		<edge from-layer="537" from-port="1" to-layer="540" to-port="0" />
		<edge from-layer="538" from-port="0" to-layer="550" to-port="4" />
		<edge from-layer="538" from-port="0" to-layer="583" to-port="4" />
		<edge from-layer="538" from-port="0" to-layer="622" to-port="4" />
		<edge from-layer="538" from-port="0" to-layer="540" to-port="1" />
		<edge from-layer="539" from-port="0" to-layer="540" to-port="2" />
		<edge from-layer="540" from-port="3" to-layer="542" to-port="0" />
		<edge from-layer="541" from-port="0" to-layer="542" to-port="1" />
		<edge from-layer="542" from-port="2" to-layer="544" to-port="0" />
		<edge from-layer="543" from-port="0" to-layer="544" to-port="1" />
		<edge from-layer="544" from-port="2" to-layer="546" to-port="0" />
		<edge from-layer="544" from-port="2" to-layer="618" to-port="0" />
		<edge from-layer="544" from-port="2" to-layer="579" to-port="0" />
		<edge from-layer="545" from-port="0" to-layer="546" to-port="1" />
		<edge from-layer="546" from-port="2" to-layer="550" to-port="2" />
		<edge from-layer="546" from-port="2" to-layer="583" to-port="1" />
		<edge from-layer="546" from-port="2" to-layer="581" to-port="0" />
		<edge from-layer="547" from-port="0" to-layer="549" to-port="0" />
		<edge from-layer="548" from-port="1" to-layer="549" to-port="1" />
		<edge from-layer="549" from-port="2" to-layer="550" to-port="3" />
		<edge from-layer="550" from-port="5" to-layer="551" to-port="0" />
		<edge from-layer="550" from-port="5" to-layer="575" to-port="0" />
		<edge from-layer="551" from-port="1" to-layer="562" to-port="0" />
		<edge from-layer="551" from-port="1" to-layer="573" to-port="0" />
		<edge from-layer="552" from-port="0" to-layer="562" to-port="1" />
		<edge from-layer="552" from-port="0" to-layer="559" to-port="0" />
		<edge from-layer="553" from-port="0" to-layer="555" to-port="0" />
		<edge from-layer="554" from-port="0" to-layer="555" to-port="1" />
		<edge from-layer="555" from-port="2" to-layer="565" to-port="0" />
		<edge from-layer="555" from-port="2" to-layer="557" to-port="0" />
		<edge from-layer="556" from-port="0" to-layer="557" to-port="1" />
		<edge from-layer="557" from-port="2" to-layer="562" to-port="2" />
		<edge from-layer="558" from-port="0" to-layer="560" to-port="0" />
		<edge from-layer="559" from-port="1" to-layer="560" to-port="1" />
		<edge from-layer="560" from-port="2" to-layer="562" to-port="3" />
		<edge from-layer="561" from-port="0" to-layer="562" to-port="4" />
		<edge from-layer="562" from-port="5" to-layer="574" to-port="0" />
		<edge from-layer="563" from-port="0" to-layer="574" to-port="1" />
		<edge from-layer="564" from-port="0" to-layer="565" to-port="1" />
		<edge from-layer="565" from-port="2" to-layer="567" to-port="0" />
		<edge from-layer="566" from-port="0" to-layer="567" to-port="1" />
		<edge from-layer="567" from-port="2" to-layer="573" to-port="1" />
		<edge from-layer="567" from-port="2" to-layer="570" to-port="0" />
		<edge from-layer="568" from-port="0" to-layer="573" to-port="2" />
		<edge from-layer="569" from-port="0" to-layer="571" to-port="0" />
		<edge from-layer="570" from-port="1" to-layer="571" to-port="1" />
		<edge from-layer="571" from-port="2" to-layer="573" to-port="3" />
		<edge from-layer="572" from-port="0" to-layer="573" to-port="4" />
		<edge from-layer="573" from-port="5" to-layer="574" to-port="2" />
		<edge from-layer="574" from-port="3" to-layer="575" to-port="1" />
		<edge from-layer="575" from-port="2" to-layer="577" to-port="0" />
		<edge from-layer="576" from-port="0" to-layer="577" to-port="1" />
		<edge from-layer="577" from-port="2" to-layer="611" to-port="0" />
		<edge from-layer="578" from-port="0" to-layer="579" to-port="1" />
		<edge from-layer="579" from-port="2" to-layer="622" to-port="1" />
		<edge from-layer="579" from-port="2" to-layer="583" to-port="2" />
		<edge from-layer="579" from-port="2" to-layer="620" to-port="0" />
		<edge from-layer="580" from-port="0" to-layer="582" to-port="0" />
		<edge from-layer="581" from-port="1" to-layer="582" to-port="1" />
		<edge from-layer="582" from-port="2" to-layer="583" to-port="3" />
		<edge from-layer="583" from-port="5" to-layer="608" to-port="0" />
		<edge from-layer="583" from-port="5" to-layer="584" to-port="0" />
		<edge from-layer="584" from-port="1" to-layer="606" to-port="0" />
		<edge from-layer="584" from-port="1" to-layer="595" to-port="0" />
		<edge from-layer="585" from-port="0" to-layer="595" to-port="1" />
		<edge from-layer="585" from-port="0" to-layer="592" to-port="0" />
		<edge from-layer="586" from-port="0" to-layer="588" to-port="0" />
		<edge from-layer="587" from-port="0" to-layer="588" to-port="1" />
		<edge from-layer="588" from-port="2" to-layer="598" to-port="0" />
		<edge from-layer="588" from-port="2" to-layer="590" to-port="0" />
		<edge from-layer="589" from-port="0" to-layer="590" to-port="1" />
		<edge from-layer="590" from-port="2" to-layer="595" to-port="2" />
		<edge from-layer="591" from-port="0" to-layer="593" to-port="0" />
		<edge from-layer="592" from-port="1" to-layer="593" to-port="1" />
		<edge from-layer="593" from-port="2" to-layer="595" to-port="3" />
		<edge from-layer="594" from-port="0" to-layer="595" to-port="4" />
		<edge from-layer="595" from-port="5" to-layer="607" to-port="0" />
		<edge from-layer="596" from-port="0" to-layer="607" to-port="1" />
		<edge from-layer="597" from-port="0" to-layer="598" to-port="1" />
		<edge from-layer="598" from-port="2" to-layer="600" to-port="0" />
		<edge from-layer="599" from-port="0" to-layer="600" to-port="1" />
		<edge from-layer="600" from-port="2" to-layer="603" to-port="0" />
		<edge from-layer="600" from-port="2" to-layer="606" to-port="1" />
		<edge from-layer="601" from-port="0" to-layer="606" to-port="2" />
		<edge from-layer="602" from-port="0" to-layer="604" to-port="0" />
		<edge from-layer="603" from-port="1" to-layer="604" to-port="1" />
		<edge from-layer="604" from-port="2" to-layer="606" to-port="3" />
		<edge from-layer="605" from-port="0" to-layer="606" to-port="4" />
		<edge from-layer="606" from-port="5" to-layer="607" to-port="2" />
		<edge from-layer="607" from-port="3" to-layer="608" to-port="1" />
		<edge from-layer="608" from-port="2" to-layer="610" to-port="0" />
		<edge from-layer="609" from-port="0" to-layer="610" to-port="1" />
		<edge from-layer="610" from-port="2" to-layer="611" to-port="1" />
		<edge from-layer="611" from-port="2" to-layer="613" to-port="0" />
		<edge from-layer="612" from-port="0" to-layer="613" to-port="1" />
		<edge from-layer="613" from-port="2" to-layer="615" to-port="0" />
		<edge from-layer="614" from-port="0" to-layer="615" to-port="1" />
		<edge from-layer="615" from-port="2" to-layer="616" to-port="0" />
		<edge from-layer="616" from-port="1" to-layer="650" to-port="0" />
		<edge from-layer="617" from-port="0" to-layer="618" to-port="1" />
		<edge from-layer="618" from-port="2" to-layer="622" to-port="2" />
		<edge from-layer="619" from-port="0" to-layer="621" to-port="0" />
		<edge from-layer="620" from-port="1" to-layer="621" to-port="1" />
		<edge from-layer="621" from-port="2" to-layer="622" to-port="3" />
		<edge from-layer="622" from-port="5" to-layer="647" to-port="0" />
		<edge from-layer="622" from-port="5" to-layer="623" to-port="0" />
		<edge from-layer="623" from-port="1" to-layer="634" to-port="0" />
		<edge from-layer="623" from-port="1" to-layer="645" to-port="0" />
		<edge from-layer="624" from-port="0" to-layer="634" to-port="1" />
		<edge from-layer="624" from-port="0" to-layer="631" to-port="0" />
		<edge from-layer="625" from-port="0" to-layer="627" to-port="0" />
		<edge from-layer="626" from-port="0" to-layer="627" to-port="1" />
		<edge from-layer="627" from-port="2" to-layer="629" to-port="0" />
		<edge from-layer="627" from-port="2" to-layer="637" to-port="0" />
		<edge from-layer="628" from-port="0" to-layer="629" to-port="1" />
		<edge from-layer="629" from-port="2" to-layer="634" to-port="2" />
		<edge from-layer="630" from-port="0" to-layer="632" to-port="0" />
		<edge from-layer="631" from-port="1" to-layer="632" to-port="1" />
		<edge from-layer="632" from-port="2" to-layer="634" to-port="3" />
		<edge from-layer="633" from-port="0" to-layer="634" to-port="4" />
		<edge from-layer="634" from-port="5" to-layer="646" to-port="0" />
		<edge from-layer="635" from-port="0" to-layer="646" to-port="1" />
		<edge from-layer="636" from-port="0" to-layer="637" to-port="1" />
		<edge from-layer="637" from-port="2" to-layer="639" to-port="0" />
		<edge from-layer="638" from-port="0" to-layer="639" to-port="1" />
		<edge from-layer="639" from-port="2" to-layer="645" to-port="1" />
		<edge from-layer="639" from-port="2" to-layer="642" to-port="0" />
		<edge from-layer="640" from-port="0" to-layer="645" to-port="2" />
		<edge from-layer="641" from-port="0" to-layer="643" to-port="0" />
		<edge from-layer="642" from-port="1" to-layer="643" to-port="1" />
		<edge from-layer="643" from-port="2" to-layer="645" to-port="3" />
		<edge from-layer="644" from-port="0" to-layer="645" to-port="4" />
		<edge from-layer="645" from-port="5" to-layer="646" to-port="2" />
		<edge from-layer="646" from-port="3" to-layer="647" to-port="1" />
		<edge from-layer="647" from-port="2" to-layer="649" to-port="0" />
		<edge from-layer="648" from-port="0" to-layer="649" to-port="1" />
		<edge from-layer="649" from-port="2" to-layer="650" to-port="1" />
		<edge from-layer="650" from-port="2" to-layer="652" to-port="0" />
		<edge from-layer="651" from-port="0" to-layer="652" to-port="1" />
		<edge from-layer="652" from-port="2" to-layer="653" to-port="0" />
		<edge from-layer="652" from-port="2" to-layer="663" to-port="0" />
		<edge from-layer="653" from-port="1" to-layer="660" to-port="0" />
		<edge from-layer="654" from-port="0" to-layer="660" to-port="1" />
		<edge from-layer="654" from-port="0" to-layer="657" to-port="0" />
		<edge from-layer="655" from-port="0" to-layer="660" to-port="2" />
		<edge from-layer="656" from-port="0" to-layer="658" to-port="0" />
		<edge from-layer="657" from-port="1" to-layer="658" to-port="1" />
		<edge from-layer="658" from-port="2" to-layer="660" to-port="3" />
		<edge from-layer="659" from-port="0" to-layer="660" to-port="4" />
		<edge from-layer="660" from-port="5" to-layer="662" to-port="0" />
		<edge from-layer="661" from-port="0" to-layer="662" to-port="1" />
		<edge from-layer="662" from-port="2" to-layer="663" to-port="1" />
		<edge from-layer="663" from-port="2" to-layer="665" to-port="0" />
		<edge from-layer="664" from-port="0" to-layer="665" to-port="1" />
		<edge from-layer="665" from-port="2" to-layer="667" to-port="0" />
		<edge from-layer="666" from-port="0" to-layer="667" to-port="1" />
		<edge from-layer="667" from-port="2" to-layer="668" to-port="1" />
		<edge from-layer="668" from-port="2" to-layer="669" to-port="1" />
		<edge from-layer="669" from-port="2" to-layer="677" to-port="0" />
		<edge from-layer="669" from-port="2" to-layer="704" to-port="0" />
		<edge from-layer="670" from-port="0" to-layer="703" to-port="0" />
		<edge from-layer="671" from-port="0" to-layer="698" to-port="0" />
		<edge from-layer="672" from-port="0" to-layer="686" to-port="0" />
		<edge from-layer="673" from-port="0" to-layer="676" to-port="0" />
		<edge from-layer="674" from-port="0" to-layer="676" to-port="1" />
		<edge from-layer="675" from-port="0" to-layer="676" to-port="2" />
		<edge from-layer="676" from-port="3" to-layer="677" to-port="1" />
		<edge from-layer="677" from-port="2" to-layer="679" to-port="0" />
		<edge from-layer="678" from-port="0" to-layer="679" to-port="1" />
		<edge from-layer="679" from-port="2" to-layer="681" to-port="0" />
		<edge from-layer="680" from-port="0" to-layer="681" to-port="1" />
		<edge from-layer="681" from-port="2" to-layer="683" to-port="0" />
		<edge from-layer="682" from-port="0" to-layer="683" to-port="1" />
		<edge from-layer="683" from-port="2" to-layer="685" to-port="0" />
		<edge from-layer="684" from-port="0" to-layer="685" to-port="1" />
		<edge from-layer="685" from-port="2" to-layer="686" to-port="1" />
		<edge from-layer="686" from-port="2" to-layer="693" to-port="0" />
		<edge from-layer="686" from-port="2" to-layer="691" to-port="0" />
		<edge from-layer="686" from-port="2" to-layer="690" to-port="1" />
		<edge from-layer="686" from-port="2" to-layer="697" to-port="0" />
		<edge from-layer="686" from-port="2" to-layer="690" to-port="0" />
		<edge from-layer="687" from-port="0" to-layer="696" to-port="0" />
		<edge from-layer="688" from-port="0" to-layer="694" to-port="0" />
		<edge from-layer="689" from-port="0" to-layer="692" to-port="0" />
		<edge from-layer="690" from-port="2" to-layer="691" to-port="1" />
		<edge from-layer="691" from-port="2" to-layer="692" to-port="1" />
		<edge from-layer="692" from-port="2" to-layer="693" to-port="1" />
		<edge from-layer="693" from-port="2" to-layer="694" to-port="1" />
		<edge from-layer="694" from-port="2" to-layer="695" to-port="0" />
		<edge from-layer="695" from-port="1" to-layer="696" to-port="1" />
		<edge from-layer="696" from-port="2" to-layer="697" to-port="1" />
		<edge from-layer="697" from-port="2" to-layer="698" to-port="1" />
		<edge from-layer="698" from-port="2" to-layer="700" to-port="0" />
		<edge from-layer="699" from-port="0" to-layer="700" to-port="1" />
		<edge from-layer="700" from-port="2" to-layer="702" to-port="0" />
		<edge from-layer="701" from-port="0" to-layer="702" to-port="1" />
		<edge from-layer="702" from-port="2" to-layer="703" to-port="1" />
		<edge from-layer="703" from-port="2" to-layer="704" to-port="1" />
		<edge from-layer="704" from-port="2" to-layer="709" to-port="0" />
		<edge from-layer="705" from-port="0" to-layer="708" to-port="0" />
		<edge from-layer="706" from-port="0" to-layer="708" to-port="1" />
		<edge from-layer="707" from-port="0" to-layer="708" to-port="2" />
		<edge from-layer="708" from-port="3" to-layer="709" to-port="1" />
		<edge from-layer="709" from-port="2" to-layer="711" to-port="0" />
		<edge from-layer="710" from-port="0" to-layer="711" to-port="1" />
		<edge from-layer="711" from-port="2" to-layer="713" to-port="0" />
		<edge from-layer="712" from-port="0" to-layer="713" to-port="1" />
		<edge from-layer="713" from-port="2" to-layer="715" to-port="0" />
		<edge from-layer="714" from-port="0" to-layer="715" to-port="1" />
		<edge from-layer="715" from-port="2" to-layer="893" to-port="0" />
		<edge from-layer="715" from-port="2" to-layer="961" to-port="0" />
		<edge from-layer="715" from-port="2" to-layer="720" to-port="0" />
		<edge from-layer="716" from-port="0" to-layer="720" to-port="1" />
		<edge from-layer="717" from-port="0" to-layer="720" to-port="2" />
		<edge from-layer="718" from-port="0" to-layer="720" to-port="3" />
		<edge from-layer="719" from-port="0" to-layer="720" to-port="4" />
		<edge from-layer="720" from-port="5" to-layer="725" to-port="0" />
		<edge from-layer="721" from-port="0" to-layer="722" to-port="0" />
		<edge from-layer="722" from-port="1" to-layer="724" to-port="0" />
		<edge from-layer="723" from-port="0" to-layer="724" to-port="1" />
		<edge from-layer="724" from-port="2" to-layer="725" to-port="1" />
		<edge from-layer="725" from-port="2" to-layer="726" to-port="1" />
		<edge from-layer="726" from-port="2" to-layer="728" to-port="0" />
		<edge from-layer="727" from-port="0" to-layer="728" to-port="1" />
		<edge from-layer="728" from-port="2" to-layer="729" to-port="1" />
		<edge from-layer="729" from-port="2" to-layer="730" to-port="0" />
		<edge from-layer="730" from-port="1" to-layer="732" to-port="0" />
		<edge from-layer="731" from-port="0" to-layer="732" to-port="1" />
		<edge from-layer="732" from-port="2" to-layer="734" to-port="0" />
		<edge from-layer="733" from-port="0" to-layer="734" to-port="1" />
		<edge from-layer="734" from-port="2" to-layer="739" to-port="0" />
		<edge from-layer="735" from-port="0" to-layer="739" to-port="1" />
		<edge from-layer="736" from-port="0" to-layer="739" to-port="2" />
		<edge from-layer="737" from-port="0" to-layer="739" to-port="3" />
		<edge from-layer="738" from-port="0" to-layer="739" to-port="4" />
		<edge from-layer="739" from-port="5" to-layer="744" to-port="0" />
		<edge from-layer="740" from-port="0" to-layer="741" to-port="0" />
		<edge from-layer="741" from-port="1" to-layer="743" to-port="0" />
		<edge from-layer="742" from-port="0" to-layer="743" to-port="1" />
		<edge from-layer="743" from-port="2" to-layer="744" to-port="1" />
		<edge from-layer="744" from-port="2" to-layer="755" to-port="0" />
		<edge from-layer="744" from-port="2" to-layer="748" to-port="0" />
		<edge from-layer="745" from-port="0" to-layer="754" to-port="0" />
		<edge from-layer="745" from-port="0" to-layer="747" to-port="0" />
		<edge from-layer="746" from-port="0" to-layer="753" to-port="0" />
		<edge from-layer="746" from-port="0" to-layer="752" to-port="0" />
		<edge from-layer="747" from-port="1" to-layer="753" to-port="1" />
		<edge from-layer="748" from-port="1" to-layer="749" to-port="0" />
		<edge from-layer="749" from-port="1" to-layer="751" to-port="0" />
		<edge from-layer="750" from-port="0" to-layer="751" to-port="1" />
		<edge from-layer="751" from-port="2" to-layer="752" to-port="1" />
		<edge from-layer="752" from-port="2" to-layer="753" to-port="2" />
		<edge from-layer="753" from-port="3" to-layer="754" to-port="1" />
		<edge from-layer="754" from-port="2" to-layer="755" to-port="1" />
		<edge from-layer="755" from-port="2" to-layer="757" to-port="0" />
		<edge from-layer="756" from-port="0" to-layer="757" to-port="1" />
		<edge from-layer="757" from-port="2" to-layer="758" to-port="0" />
		<edge from-layer="757" from-port="2" to-layer="775" to-port="0" />
		<edge from-layer="758" from-port="1" to-layer="765" to-port="0" />
		<edge from-layer="758" from-port="1" to-layer="773" to-port="0" />
		<edge from-layer="759" from-port="0" to-layer="762" to-port="0" />
		<edge from-layer="759" from-port="0" to-layer="765" to-port="1" />
		<edge from-layer="760" from-port="0" to-layer="765" to-port="2" />
		<edge from-layer="761" from-port="0" to-layer="763" to-port="0" />
		<edge from-layer="762" from-port="1" to-layer="763" to-port="1" />
		<edge from-layer="763" from-port="2" to-layer="765" to-port="3" />
		<edge from-layer="764" from-port="0" to-layer="765" to-port="4" />
		<edge from-layer="765" from-port="5" to-layer="774" to-port="0" />
		<edge from-layer="766" from-port="0" to-layer="774" to-port="1" />
		<edge from-layer="767" from-port="0" to-layer="773" to-port="1" />
		<edge from-layer="767" from-port="0" to-layer="770" to-port="0" />
		<edge from-layer="768" from-port="0" to-layer="773" to-port="2" />
		<edge from-layer="769" from-port="0" to-layer="771" to-port="0" />
		<edge from-layer="770" from-port="1" to-layer="771" to-port="1" />
		<edge from-layer="771" from-port="2" to-layer="773" to-port="3" />
		<edge from-layer="772" from-port="0" to-layer="773" to-port="4" />
		<edge from-layer="773" from-port="5" to-layer="774" to-port="2" />
		<edge from-layer="774" from-port="3" to-layer="775" to-port="1" />
		<edge from-layer="775" from-port="2" to-layer="777" to-port="0" />
		<edge from-layer="776" from-port="0" to-layer="777" to-port="1" />
		<edge from-layer="777" from-port="2" to-layer="778" to-port="1" />
		<edge from-layer="778" from-port="2" to-layer="779" to-port="0" />
		<edge from-layer="779" from-port="1" to-layer="781" to-port="0" />
		<edge from-layer="780" from-port="0" to-layer="781" to-port="1" />
		<edge from-layer="781" from-port="2" to-layer="783" to-port="0" />
		<edge from-layer="782" from-port="0" to-layer="783" to-port="1" />
		<edge from-layer="783" from-port="2" to-layer="788" to-port="0" />
		<edge from-layer="783" from-port="2" to-layer="805" to-port="0" />
		<edge from-layer="784" from-port="0" to-layer="788" to-port="1" />
		<edge from-layer="785" from-port="0" to-layer="788" to-port="2" />
		<edge from-layer="786" from-port="0" to-layer="788" to-port="3" />
		<edge from-layer="787" from-port="0" to-layer="788" to-port="4" />
		<edge from-layer="788" from-port="5" to-layer="793" to-port="0" />
		<edge from-layer="789" from-port="0" to-layer="790" to-port="0" />
		<edge from-layer="790" from-port="1" to-layer="792" to-port="0" />
		<edge from-layer="791" from-port="0" to-layer="792" to-port="1" />
		<edge from-layer="792" from-port="2" to-layer="793" to-port="1" />
		<edge from-layer="793" from-port="2" to-layer="797" to-port="0" />
		<edge from-layer="793" from-port="2" to-layer="804" to-port="0" />
		<edge from-layer="794" from-port="0" to-layer="796" to-port="0" />
		<edge from-layer="794" from-port="0" to-layer="803" to-port="0" />
		<edge from-layer="795" from-port="0" to-layer="801" to-port="0" />
		<edge from-layer="795" from-port="0" to-layer="802" to-port="0" />
		<edge from-layer="796" from-port="1" to-layer="802" to-port="1" />
		<edge from-layer="797" from-port="1" to-layer="798" to-port="0" />
		<edge from-layer="798" from-port="1" to-layer="800" to-port="0" />
		<edge from-layer="799" from-port="0" to-layer="800" to-port="1" />
		<edge from-layer="800" from-port="2" to-layer="801" to-port="1" />
		<edge from-layer="801" from-port="2" to-layer="802" to-port="2" />
		<edge from-layer="802" from-port="3" to-layer="803" to-port="1" />
		<edge from-layer="803" from-port="2" to-layer="804" to-port="1" />
		<edge from-layer="804" from-port="2" to-layer="805" to-port="1" />
		<edge from-layer="805" from-port="2" to-layer="806" to-port="0" />
		<edge from-layer="806" from-port="1" to-layer="811" to-port="0" />
		<edge from-layer="807" from-port="0" to-layer="811" to-port="1" />
		<edge from-layer="808" from-port="0" to-layer="811" to-port="2" />
		<edge from-layer="809" from-port="0" to-layer="811" to-port="3" />
		<edge from-layer="810" from-port="0" to-layer="811" to-port="4" />
		<edge from-layer="811" from-port="5" to-layer="816" to-port="0" />
		<edge from-layer="812" from-port="0" to-layer="813" to-port="0" />
		<edge from-layer="813" from-port="1" to-layer="815" to-port="0" />
		<edge from-layer="814" from-port="0" to-layer="815" to-port="1" />
		<edge from-layer="815" from-port="2" to-layer="816" to-port="1" />
		<edge from-layer="816" from-port="2" to-layer="827" to-port="0" />
		<edge from-layer="816" from-port="2" to-layer="820" to-port="0" />
		<edge from-layer="817" from-port="0" to-layer="826" to-port="0" />
		<edge from-layer="817" from-port="0" to-layer="819" to-port="0" />
		<edge from-layer="818" from-port="0" to-layer="825" to-port="0" />
		<edge from-layer="818" from-port="0" to-layer="824" to-port="0" />
		<edge from-layer="819" from-port="1" to-layer="825" to-port="1" />
		<edge from-layer="820" from-port="1" to-layer="821" to-port="0" />
		<edge from-layer="821" from-port="1" to-layer="823" to-port="0" />
		<edge from-layer="822" from-port="0" to-layer="823" to-port="1" />
		<edge from-layer="823" from-port="2" to-layer="824" to-port="1" />
		<edge from-layer="824" from-port="2" to-layer="825" to-port="2" />
		<edge from-layer="825" from-port="3" to-layer="826" to-port="1" />
		<edge from-layer="826" from-port="2" to-layer="827" to-port="1" />
		<edge from-layer="827" from-port="2" to-layer="828" to-port="0" />
		<edge from-layer="828" from-port="1" to-layer="829" to-port="0" />
		<edge from-layer="828" from-port="1" to-layer="839" to-port="0" />
		<edge from-layer="829" from-port="1" to-layer="836" to-port="0" />
		<edge from-layer="830" from-port="0" to-layer="833" to-port="0" />
		<edge from-layer="830" from-port="0" to-layer="836" to-port="1" />
		<edge from-layer="831" from-port="0" to-layer="836" to-port="2" />
		<edge from-layer="832" from-port="0" to-layer="834" to-port="0" />
		<edge from-layer="833" from-port="1" to-layer="834" to-port="1" />
		<edge from-layer="834" from-port="2" to-layer="836" to-port="3" />
		<edge from-layer="835" from-port="0" to-layer="836" to-port="4" />
		<edge from-layer="836" from-port="5" to-layer="838" to-port="0" />
		<edge from-layer="837" from-port="0" to-layer="838" to-port="1" />
		<edge from-layer="838" from-port="2" to-layer="839" to-port="1" />
		<edge from-layer="839" from-port="2" to-layer="842" to-port="0" />
		<edge from-layer="840" from-port="0" to-layer="842" to-port="1" />
		<edge from-layer="841" from-port="0" to-layer="842" to-port="2" />
		<edge from-layer="842" from-port="3" to-layer="1031" to-port="0" />
		<edge from-layer="842" from-port="3" to-layer="1055" to-port="0" />
		<edge from-layer="842" from-port="4" to-layer="1027" to-port="0" />
		<edge from-layer="842" from-port="6" to-layer="988" to-port="0" />
		<edge from-layer="842" from-port="3" to-layer="915" to-port="0" />
		<edge from-layer="842" from-port="5" to-layer="844" to-port="0" />
		<edge from-layer="843" from-port="0" to-layer="844" to-port="1" />
		<edge from-layer="844" from-port="2" to-layer="845" to-port="1" />
		<edge from-layer="845" from-port="2" to-layer="847" to-port="0" />
		<edge from-layer="846" from-port="0" to-layer="847" to-port="1" />
		<edge from-layer="847" from-port="2" to-layer="868" to-port="0" />
		<edge from-layer="848" from-port="0" to-layer="852" to-port="0" />
		<edge from-layer="849" from-port="0" to-layer="851" to-port="0" />
		<edge from-layer="850" from-port="0" to-layer="851" to-port="1" />
		<edge from-layer="851" from-port="2" to-layer="852" to-port="1" />
		<edge from-layer="852" from-port="2" to-layer="854" to-port="0" />
		<edge from-layer="853" from-port="0" to-layer="854" to-port="1" />
		<edge from-layer="854" from-port="2" to-layer="859" to-port="0" />
		<edge from-layer="855" from-port="0" to-layer="859" to-port="1" />
		<edge from-layer="856" from-port="0" to-layer="859" to-port="2" />
		<edge from-layer="857" from-port="0" to-layer="859" to-port="3" />
		<edge from-layer="858" from-port="0" to-layer="859" to-port="4" />
		<edge from-layer="859" from-port="5" to-layer="861" to-port="0" />
		<edge from-layer="860" from-port="0" to-layer="861" to-port="1" />
		<edge from-layer="861" from-port="2" to-layer="863" to-port="0" />
		<edge from-layer="862" from-port="0" to-layer="863" to-port="1" />
		<edge from-layer="863" from-port="2" to-layer="864" to-port="0" />
		<edge from-layer="864" from-port="1" to-layer="866" to-port="0" />
		<edge from-layer="865" from-port="0" to-layer="866" to-port="1" />
		<edge from-layer="866" from-port="3" to-layer="868" to-port="2" />
		<edge from-layer="866" from-port="2" to-layer="868" to-port="1" />
		<edge from-layer="867" from-port="0" to-layer="868" to-port="3" />
		<edge from-layer="868" from-port="4" to-layer="869" to-port="0" />
		<edge from-layer="869" from-port="1" to-layer="871" to-port="0" />
		<edge from-layer="870" from-port="0" to-layer="871" to-port="1" />
		<edge from-layer="871" from-port="2" to-layer="874" to-port="0" />
		<edge from-layer="872" from-port="0" to-layer="874" to-port="1" />
		<edge from-layer="873" from-port="0" to-layer="874" to-port="2" />
		<edge from-layer="874" from-port="4" to-layer="879" to-port="0" />
		<edge from-layer="874" from-port="3" to-layer="876" to-port="0" />
		<edge from-layer="875" from-port="0" to-layer="876" to-port="1" />
		<edge from-layer="876" from-port="2" to-layer="877" to-port="1" />
		<edge from-layer="876" from-port="2" to-layer="877" to-port="0" />
		<edge from-layer="876" from-port="2" to-layer="1008" to-port="0" />
		<edge from-layer="877" from-port="2" to-layer="881" to-port="0" />
		<edge from-layer="878" from-port="0" to-layer="879" to-port="1" />
		<edge from-layer="879" from-port="2" to-layer="1015" to-port="0" />
		<edge from-layer="879" from-port="2" to-layer="880" to-port="0" />
		<edge from-layer="879" from-port="2" to-layer="880" to-port="1" />
		<edge from-layer="880" from-port="2" to-layer="881" to-port="1" />
		<edge from-layer="881" from-port="2" to-layer="885" to-port="0" />
		<edge from-layer="881" from-port="2" to-layer="883" to-port="0" />
		<edge from-layer="882" from-port="0" to-layer="883" to-port="1" />
		<edge from-layer="883" from-port="2" to-layer="884" to-port="0" />
		<edge from-layer="884" from-port="1" to-layer="886" to-port="0" />
		<edge from-layer="885" from-port="1" to-layer="886" to-port="1" />
		<edge from-layer="886" from-port="2" to-layer="887" to-port="1" />
		<edge from-layer="887" from-port="2" to-layer="888" to-port="0" />
		<edge from-layer="888" from-port="1" to-layer="890" to-port="0" />
		<edge from-layer="889" from-port="0" to-layer="890" to-port="1" />
		<edge from-layer="890" from-port="2" to-layer="1077" to-port="0" />
		<edge from-layer="891" from-port="0" to-layer="894" to-port="0" />
		<edge from-layer="892" from-port="0" to-layer="893" to-port="1" />
		<edge from-layer="893" from-port="2" to-layer="894" to-port="1" />
		<edge from-layer="894" from-port="2" to-layer="897" to-port="0" />
		<edge from-layer="895" from-port="0" to-layer="897" to-port="1" />
		<edge from-layer="896" from-port="0" to-layer="897" to-port="2" />
		<edge from-layer="897" from-port="6" to-layer="942" to-port="0" />
		<edge from-layer="897" from-port="5" to-layer="900" to-port="0" />
		<edge from-layer="897" from-port="3" to-layer="909" to-port="0" />
		<edge from-layer="897" from-port="4" to-layer="908" to-port="0" />
		<edge from-layer="898" from-port="0" to-layer="900" to-port="1" />
		<edge from-layer="898" from-port="0" to-layer="918" to-port="1" />
		<edge from-layer="898" from-port="0" to-layer="942" to-port="1" />
		<edge from-layer="899" from-port="0" to-layer="900" to-port="2" />
		<edge from-layer="900" from-port="3" to-layer="901" to-port="0" />
		<edge from-layer="901" from-port="1" to-layer="902" to-port="0" />
		<edge from-layer="902" from-port="1" to-layer="904" to-port="0" />
		<edge from-layer="903" from-port="0" to-layer="904" to-port="1" />
		<edge from-layer="904" from-port="2" to-layer="906" to-port="0" />
		<edge from-layer="905" from-port="0" to-layer="906" to-port="1" />
		<edge from-layer="906" from-port="2" to-layer="940" to-port="0" />
		<edge from-layer="907" from-port="0" to-layer="908" to-port="1" />
		<edge from-layer="908" from-port="2" to-layer="909" to-port="1" />
		<edge from-layer="909" from-port="2" to-layer="910" to-port="0" />
		<edge from-layer="910" from-port="1" to-layer="929" to-port="0" />
		<edge from-layer="911" from-port="0" to-layer="915" to-port="1" />
		<edge from-layer="912" from-port="0" to-layer="915" to-port="2" />
		<edge from-layer="913" from-port="0" to-layer="915" to-port="3" />
		<edge from-layer="914" from-port="0" to-layer="915" to-port="4" />
		<edge from-layer="915" from-port="5" to-layer="916" to-port="0" />
		<edge from-layer="916" from-port="1" to-layer="918" to-port="0" />
		<edge from-layer="917" from-port="0" to-layer="918" to-port="2" />
		<edge from-layer="918" from-port="3" to-layer="920" to-port="0" />
		<edge from-layer="918" from-port="3" to-layer="921" to-port="0" />
		<edge from-layer="919" from-port="0" to-layer="920" to-port="1" />
		<edge from-layer="920" from-port="2" to-layer="926" to-port="0" />
		<edge from-layer="921" from-port="1" to-layer="923" to-port="0" />
		<edge from-layer="922" from-port="0" to-layer="923" to-port="1" />
		<edge from-layer="923" from-port="2" to-layer="925" to-port="0" />
		<edge from-layer="924" from-port="0" to-layer="925" to-port="1" />
		<edge from-layer="925" from-port="2" to-layer="926" to-port="1" />
		<edge from-layer="926" from-port="2" to-layer="928" to-port="0" />
		<edge from-layer="927" from-port="0" to-layer="928" to-port="1" />
		<edge from-layer="928" from-port="2" to-layer="929" to-port="1" />
		<edge from-layer="929" from-port="2" to-layer="931" to-port="0" />
		<edge from-layer="930" from-port="0" to-layer="931" to-port="1" />
		<edge from-layer="931" from-port="2" to-layer="932" to-port="0" />
		<edge from-layer="932" from-port="1" to-layer="934" to-port="0" />
		<edge from-layer="932" from-port="1" to-layer="970" to-port="0" />
		<edge from-layer="932" from-port="1" to-layer="970" to-port="1" />
		<edge from-layer="933" from-port="0" to-layer="934" to-port="1" />
		<edge from-layer="934" from-port="2" to-layer="936" to-port="0" />
		<edge from-layer="935" from-port="0" to-layer="936" to-port="1" />
		<edge from-layer="936" from-port="2" to-layer="937" to-port="0" />
		<edge from-layer="937" from-port="1" to-layer="939" to-port="0" />
		<edge from-layer="938" from-port="0" to-layer="939" to-port="1" />
		<edge from-layer="939" from-port="2" to-layer="940" to-port="1" />
		<edge from-layer="940" from-port="2" to-layer="946" to-port="0" />
		<edge from-layer="941" from-port="0" to-layer="942" to-port="2" />
		<edge from-layer="942" from-port="3" to-layer="943" to-port="0" />
		<edge from-layer="943" from-port="1" to-layer="945" to-port="0" />
		<edge from-layer="944" from-port="0" to-layer="945" to-port="1" />
		<edge from-layer="945" from-port="2" to-layer="946" to-port="1" />
		<edge from-layer="946" from-port="2" to-layer="947" to-port="0" />
		<edge from-layer="946" from-port="2" to-layer="948" to-port="0" />
		<edge from-layer="947" from-port="1" to-layer="954" to-port="0" />
		<edge from-layer="948" from-port="1" to-layer="949" to-port="0" />
		<edge from-layer="949" from-port="1" to-layer="950" to-port="0" />
		<edge from-layer="950" from-port="1" to-layer="952" to-port="0" />
		<edge from-layer="951" from-port="0" to-layer="952" to-port="1" />
		<edge from-layer="952" from-port="2" to-layer="953" to-port="0" />
		<edge from-layer="953" from-port="1" to-layer="954" to-port="1" />
		<edge from-layer="954" from-port="2" to-layer="1072" to-port="0" />
		<edge from-layer="954" from-port="2" to-layer="956" to-port="0" />
		<edge from-layer="955" from-port="0" to-layer="956" to-port="1" />
		<edge from-layer="956" from-port="2" to-layer="980" to-port="0" />
		<edge from-layer="957" from-port="0" to-layer="978" to-port="0" />
		<edge from-layer="958" from-port="0" to-layer="977" to-port="0" />
		<edge from-layer="959" from-port="0" to-layer="962" to-port="0" />
		<edge from-layer="960" from-port="0" to-layer="961" to-port="1" />
		<edge from-layer="961" from-port="2" to-layer="962" to-port="1" />
		<edge from-layer="962" from-port="2" to-layer="963" to-port="0" />
		<edge from-layer="963" from-port="1" to-layer="966" to-port="0" />
		<edge from-layer="964" from-port="0" to-layer="966" to-port="1" />
		<edge from-layer="965" from-port="0" to-layer="966" to-port="2" />
		<edge from-layer="966" from-port="4" to-layer="968" to-port="0" />
		<edge from-layer="967" from-port="0" to-layer="968" to-port="1" />
		<edge from-layer="968" from-port="2" to-layer="974" to-port="0" />
		<edge from-layer="969" from-port="0" to-layer="973" to-port="0" />
		<edge from-layer="970" from-port="2" to-layer="972" to-port="0" />
		<edge from-layer="971" from-port="0" to-layer="972" to-port="1" />
		<edge from-layer="972" from-port="2" to-layer="973" to-port="1" />
		<edge from-layer="973" from-port="2" to-layer="974" to-port="1" />
		<edge from-layer="974" from-port="2" to-layer="976" to-port="0" />
		<edge from-layer="975" from-port="0" to-layer="976" to-port="1" />
		<edge from-layer="976" from-port="2" to-layer="977" to-port="1" />
		<edge from-layer="977" from-port="2" to-layer="978" to-port="1" />
		<edge from-layer="978" from-port="2" to-layer="979" to-port="0" />
		<edge from-layer="979" from-port="1" to-layer="980" to-port="1" />
		<edge from-layer="980" from-port="2" to-layer="983" to-port="0" />
		<edge from-layer="981" from-port="0" to-layer="982" to-port="1" />
		<edge from-layer="982" from-port="2" to-layer="983" to-port="1" />
		<edge from-layer="983" from-port="2" to-layer="1076" to-port="0" />
		<edge from-layer="984" from-port="0" to-layer="992" to-port="0" />
		<edge from-layer="985" from-port="0" to-layer="991" to-port="0" />
		<edge from-layer="986" from-port="0" to-layer="988" to-port="1" />
		<edge from-layer="987" from-port="0" to-layer="988" to-port="2" />
		<edge from-layer="988" from-port="3" to-layer="1000" to-port="0" />
		<edge from-layer="988" from-port="4" to-layer="990" to-port="0" />
		<edge from-layer="989" from-port="0" to-layer="990" to-port="1" />
		<edge from-layer="990" from-port="2" to-layer="991" to-port="1" />
		<edge from-layer="991" from-port="2" to-layer="992" to-port="1" />
		<edge from-layer="992" from-port="2" to-layer="993" to-port="0" />
		<edge from-layer="993" from-port="1" to-layer="996" to-port="0" />
		<edge from-layer="994" from-port="0" to-layer="995" to-port="1" />
		<edge from-layer="995" from-port="2" to-layer="996" to-port="1" />
		<edge from-layer="996" from-port="2" to-layer="1075" to-port="0" />
		<edge from-layer="997" from-port="0" to-layer="1002" to-port="0" />
		<edge from-layer="998" from-port="0" to-layer="1001" to-port="0" />
		<edge from-layer="999" from-port="0" to-layer="1000" to-port="1" />
		<edge from-layer="1000" from-port="2" to-layer="1001" to-port="1" />
		<edge from-layer="1001" from-port="2" to-layer="1002" to-port="1" />
		<edge from-layer="1002" from-port="2" to-layer="1003" to-port="0" />
		<edge from-layer="1003" from-port="1" to-layer="1006" to-port="0" />
		<edge from-layer="1004" from-port="0" to-layer="1005" to-port="1" />
		<edge from-layer="1005" from-port="2" to-layer="1006" to-port="1" />
		<edge from-layer="1006" from-port="2" to-layer="1074" to-port="0" />
		<edge from-layer="1007" from-port="0" to-layer="1008" to-port="1" />
		<edge from-layer="1008" from-port="2" to-layer="1012" to-port="0" />
		<edge from-layer="1008" from-port="2" to-layer="1010" to-port="0" />
		<edge from-layer="1009" from-port="0" to-layer="1010" to-port="1" />
		<edge from-layer="1010" from-port="2" to-layer="1025" to-port="0" />
		<edge from-layer="1011" from-port="0" to-layer="1019" to-port="0" />
		<edge from-layer="1012" from-port="1" to-layer="1014" to-port="0" />
		<edge from-layer="1013" from-port="0" to-layer="1014" to-port="1" />
		<edge from-layer="1014" from-port="2" to-layer="1015" to-port="1" />
		<edge from-layer="1015" from-port="2" to-layer="1016" to-port="0" />
		<edge from-layer="1016" from-port="1" to-layer="1018" to-port="0" />
		<edge from-layer="1017" from-port="0" to-layer="1018" to-port="1" />
		<edge from-layer="1018" from-port="2" to-layer="1024" to-port="2" />
		<edge from-layer="1018" from-port="2" to-layer="1023" to-port="0" />
		<edge from-layer="1018" from-port="2" to-layer="1019" to-port="1" />
		<edge from-layer="1018" from-port="2" to-layer="1021" to-port="0" />
		<edge from-layer="1019" from-port="2" to-layer="1025" to-port="1" />
		<edge from-layer="1020" from-port="0" to-layer="1021" to-port="1" />
		<edge from-layer="1021" from-port="2" to-layer="1024" to-port="0" />
		<edge from-layer="1022" from-port="0" to-layer="1023" to-port="1" />
		<edge from-layer="1023" from-port="2" to-layer="1024" to-port="1" />
		<edge from-layer="1024" from-port="3" to-layer="1025" to-port="2" />
		<edge from-layer="1025" from-port="3" to-layer="1073" to-port="0" />
		<edge from-layer="1026" from-port="0" to-layer="1027" to-port="1" />
		<edge from-layer="1027" from-port="2" to-layer="1029" to-port="0" />
		<edge from-layer="1028" from-port="0" to-layer="1029" to-port="1" />
		<edge from-layer="1029" from-port="2" to-layer="1030" to-port="0" />
		<edge from-layer="1030" from-port="1" to-layer="1071" to-port="0" />
		<edge from-layer="1031" from-port="1" to-layer="1042" to-port="0" />
		<edge from-layer="1031" from-port="1" to-layer="1053" to-port="0" />
		<edge from-layer="1032" from-port="0" to-layer="1039" to-port="0" />
		<edge from-layer="1032" from-port="0" to-layer="1042" to-port="1" />
		<edge from-layer="1033" from-port="0" to-layer="1035" to-port="0" />
		<edge from-layer="1034" from-port="0" to-layer="1035" to-port="1" />
		<edge from-layer="1035" from-port="2" to-layer="1037" to-port="0" />
		<edge from-layer="1035" from-port="2" to-layer="1045" to-port="0" />
		<edge from-layer="1036" from-port="0" to-layer="1037" to-port="1" />
		<edge from-layer="1037" from-port="2" to-layer="1042" to-port="2" />
		<edge from-layer="1038" from-port="0" to-layer="1040" to-port="0" />
		<edge from-layer="1039" from-port="1" to-layer="1040" to-port="1" />
		<edge from-layer="1040" from-port="2" to-layer="1042" to-port="3" />
		<edge from-layer="1041" from-port="0" to-layer="1042" to-port="4" />
		<edge from-layer="1042" from-port="5" to-layer="1054" to-port="0" />
		<edge from-layer="1043" from-port="0" to-layer="1054" to-port="1" />
		<edge from-layer="1044" from-port="0" to-layer="1045" to-port="1" />
		<edge from-layer="1045" from-port="2" to-layer="1047" to-port="0" />
		<edge from-layer="1046" from-port="0" to-layer="1047" to-port="1" />
		<edge from-layer="1047" from-port="2" to-layer="1050" to-port="0" />
		<edge from-layer="1047" from-port="2" to-layer="1053" to-port="1" />
		<edge from-layer="1048" from-port="0" to-layer="1053" to-port="2" />
		<edge from-layer="1049" from-port="0" to-layer="1051" to-port="0" />
		<edge from-layer="1050" from-port="1" to-layer="1051" to-port="1" />
		<edge from-layer="1051" from-port="2" to-layer="1053" to-port="3" />
		<edge from-layer="1052" from-port="0" to-layer="1053" to-port="4" />
		<edge from-layer="1053" from-port="5" to-layer="1054" to-port="2" />
		<edge from-layer="1054" from-port="3" to-layer="1055" to-port="1" />
		<edge from-layer="1055" from-port="2" to-layer="1057" to-port="0" />
		<edge from-layer="1056" from-port="0" to-layer="1057" to-port="1" />
		<edge from-layer="1057" from-port="2" to-layer="1058" to-port="0" />
		<edge from-layer="1057" from-port="2" to-layer="1068" to-port="0" />
		<edge from-layer="1058" from-port="1" to-layer="1065" to-port="0" />
		<edge from-layer="1059" from-port="0" to-layer="1062" to-port="0" />
		<edge from-layer="1059" from-port="0" to-layer="1065" to-port="1" />
		<edge from-layer="1060" from-port="0" to-layer="1065" to-port="2" />
		<edge from-layer="1061" from-port="0" to-layer="1063" to-port="0" />
		<edge from-layer="1062" from-port="1" to-layer="1063" to-port="1" />
		<edge from-layer="1063" from-port="2" to-layer="1065" to-port="3" />
		<edge from-layer="1064" from-port="0" to-layer="1065" to-port="4" />
		<edge from-layer="1065" from-port="5" to-layer="1067" to-port="0" />
		<edge from-layer="1066" from-port="0" to-layer="1067" to-port="1" />
		<edge from-layer="1067" from-port="2" to-layer="1068" to-port="1" />
		<edge from-layer="1068" from-port="2" to-layer="1069" to-port="0" />
		<edge from-layer="1069" from-port="1" to-layer="1070" to-port="0" />
	</edges>
	<rt_info>
		<info name="OpenVINO Runtime" value="2026.5.1-23908-ab249a03430-releases/2026/5.1" />
		<nncf>
			<friendly_names_were_updated value="True" />
			<quantization>
				<advanced_parameters value="{'overflow_fix': 'disable', 'quantize_outputs': False, 'inplace_statistics': True, 'disable_channel_alignment': True, 'disable_bias_correction': False, 'batchwise_statistics': None, 'activations_quantization_params': None, 'weights_quantization_params': None, 'quantizer_propagation_rule': '3', 'activations_range_estimator_params': {'min': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}, 'max': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}}, 'weights_range_estimator_params': {'min': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}, 'max': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}}, 'bias_correction_params': {'apply_for_all_nodes': False, 'threshold': None}, 'smooth_quant_alphas': {'convolution': -1, 'matmul': 0.6}, 'smooth_quant_alpha': None, 'backend_params': {}}" />
				<fast_bias_correction value="True" />
				<ignored_scope>
					<names value="['back_azimuth_uncertainty_deg', 'heads//Atan_1', 'heads//Div_1', 'heads//Add_17', 'heads//Sqrt_1', 'heads//Add_15', 'heads//Mul_10', 'heads//Squeeze_3', 'heads//Split_3', 'heads//Mul_7', 'heads//AveragePool', 'heads//Pad', 'Split_804542', 'heads//Cast_5', 'heads//Reshape_9', 'heads//Transpose_6', 'heads//Slice_7', 'heads//Reshape_8', 'heads//Concat_4', 'heads//ConstantOfShape', 'heads//ReduceSum_2', 'heads//Mul_6', 'heads//Unsqueeze_3', 'heads//Split', 'heads//Reshape_3', 'heads//Concat_1', 'heads//Slice_2', 'Broadcast_804373', 'ShapeOf_804372', 'heads//Shape_1', 'heads//Cast', 'heads//out/Conv', 'Reshape_804364', 'Concat_804363', 'Broadcast_804359', 'Subtract_804358', 'ShapeOf_804355', 'ShapeOf_804354', 'heads//refine/Relu', 'heads//refine/Add', 'heads//refine/refine.0/Conv', 'Reshape_804347', 'Concat_804346', 'Broadcast_804342', 'Subtract_804341', 'ShapeOf_804338', 'ShapeOf_804337', 'heads//Transpose_2', 'heads//Unsqueeze_1', 'heads//Relu_1', 'heads//Add_1', 'heads//Reshape_2', 'heads//Reshape_1', 'heads//Concat', 'heads//Slice_1', 'Broadcast_804318', 'ShapeOf_804317', 'heads//Shape', 'heads//Transpose_1', 'heads//decoder.0/Conv', 'Reshape_804298', 'Concat_804297', 'Broadcast_804293', 'Subtract_804292', 'ShapeOf_804289', 'ShapeOf_804288', 'heads//Transpose', 'heads//Unsqueeze', 'heads//Relu', 'heads//Add', 'heads//Reshape', 'heads//widen/Add', 'backbone//ln_f/LayerNormalization', 'Multiply_804270', 'MVN_804262', 'Range_804261', 'backbone//h.1/Add_1', 'backbone//h.1/mlp/c_proj/Add', 'backbone//h.1/mlp/c_proj/MatMul', 'backbone//h.1/mlp/Mul_5', 'backbone//h.1/mlp/Mul_4', 'backbone//h.1/mlp/Add_1', 'backbone//h.1/mlp/Tanh', 'backbone//h.1/mlp/Mul_3', 'backbone//h.1/mlp/Add', 'backbone//h.1/mlp/Mul_2', 'backbone//h.1/mlp/Mul_1', 'backbone//h.1/mlp/Mul', 'backbone//h.1/mlp/c_fc/Add', 'backbone//h.1/mlp/c_fc/MatMul', 'backbone//h.1/ln_2/LayerNormalization', 'Multiply_804232', 'MVN_804224', 'Range_804223', 'backbone//h.1/Add', 'backbone//h.1/attn/c_proj/Add', 'backbone//h.1/attn/c_proj/MatMul', 'backbone//h.1/attn/Reshape_9', 'backbone//h.1/attn/Concat_3', 'backbone//h.1/attn/Slice_9', 'Broadcast_804205', 'ShapeOf_804204', 'backbone//h.1/attn/Shape_4', 'backbone//h.1/attn/Transpose_3', 'backbone//h.1/attn/MatMul_1', 'backbone//h.1/attn/Transpose_1', 'backbone//h.1/attn/Reshape_8', 'backbone//h.1/attn/Concat_2', 'backbone//h.1/attn/Slice_8', 'Broadcast_804177', 'ShapeOf_804176', 'backbone//h.1/attn/Reshape_7', 'backbone//h.1/attn/Add_3', 'backbone//h.1/attn/Mod_2', 'backbone//h.1/attn/Shape_3', 'backbone//h.1/attn/Slice_2', 'Broadcast_804048', 'ShapeOf_804047', 'backbone//h.1/attn/Mul_1', 'backbone//h.1/attn/Div', 'backbone//h.1/attn/Add', 'backbone//h.1/attn/Gather', 'backbone//h.1/attn/Shape', 'backbone//h.1/attn/c_attn/Add', 'backbone//h.1/attn/c_attn/MatMul', 'backbone//h.1/ln_1/LayerNormalization', 'Multiply_803935', 'MVN_803927', 'Range_803926', 'backbone//h.0/Add_1', 'backbone//h.0/mlp/c_proj/Add', 'backbone//h.0/mlp/c_proj/MatMul', 'backbone//h.0/mlp/Mul_5', 'backbone//h.0/mlp/Mul_4', 'backbone//h.0/mlp/Add_1', 'backbone//h.0/mlp/Tanh', 'backbone//h.0/mlp/Mul_3', 'backbone//h.0/mlp/Add', 'backbone//h.0/mlp/Mul_2', 'backbone//h.0/mlp/Mul_1', 'backbone//h.0/mlp/Mul', 'backbone//h.0/mlp/c_fc/Add', 'backbone//h.0/mlp/c_fc/MatMul', 'backbone//h.0/ln_2/LayerNormalization', 'Multiply_803897', 'MVN_803889', 'Range_803888', 'backbone//h.0/Add', 'backbone//h.0/attn/c_proj/Add', 'backbone//h.0/attn/c_proj/MatMul', 'backbone//h.0/attn/Reshape_9', 'backbone//h.0/attn/Concat_3', 'backbone//h.0/attn/Slice_9', 'Broadcast_803870', 'ShapeOf_803869', 'backbone//h.0/attn/Shape_4', 'backbone//h.0/attn/Transpose_3', 'backbone//h.0/attn/MatMul_1', 'backbone//h.0/attn/Transpose_1', 'backbone//h.0/attn/Reshape_8', 'backbone//h.0/attn/Concat_2', 'backbone//h.0/attn/Slice_8', 'Broadcast_803842', 'ShapeOf_803841', 'backbone//h.0/attn/Reshape_7', 'backbone//h.0/attn/Add_3', 'backbone//h.0/attn/Mod_2', 'backbone//h.0/attn/Shape_3', 'backbone//h.0/attn/Slice_2', 'Broadcast_803713', 'ShapeOf_803712', 'backbone//h.0/attn/Mul_1', 'backbone//h.0/attn/Div', 'backbone//h.0/attn/Add', 'backbone//h.0/attn/Gather', 'backbone//h.0/attn/Shape', 'backbone//h.0/attn/c_attn/Add', 'backbone//h.0/attn/c_attn/MatMul', 'backbone//h.0/ln_1/LayerNormalization', 'Multiply_803600', 'MVN_803592', 'Range_803591', 'embedder//Reshape_2', 'embedder//Concat_2', 'embedder//Slice_5', 'Broadcast_803578', 'ShapeOf_803577', 'embedder//Shape_2', 'embedder//Transpose_3', 'embedder//patch/Conv', 'Reshape_803558', 'Concat_803557', 'Broadcast_803553', 'Subtract_803552', 'ShapeOf_803549', 'ShapeOf_803548', 'embedder//blocks.1/rest/Relu', 'embedder//blocks.1/rest/Add', 'embedder//blocks.1/rest/rest.0/Conv', 'Reshape_803515', 'Concat_803514', 'Broadcast_803510', 'Subtract_803509', 'ShapeOf_803506', 'ShapeOf_803505', 'embedder//blocks.1/Relu', 'embedder//blocks.1/first/Conv', 'Reshape_803499', 'Concat_803498', 'Broadcast_803494', 'Subtract_803493', 'ShapeOf_803490', 'ShapeOf_803489', 'embedder//blocks.0/rest/Relu', 'embedder//blocks.0/rest/Add', 'embedder//blocks.0/rest/rest.0/Conv', 'Reshape_803456', 'Concat_803455', 'Broadcast_803451', 'Subtract_803450', 'ShapeOf_803447', 'ShapeOf_803446', 'embedder//blocks.0/Relu', 'embedder//blocks.0/first/Conv', 'Reshape_803440', 'Concat_803439', 'Broadcast_803435', 'Subtract_803434', 'ShapeOf_803431', 'ShapeOf_803430', 'embedder//Transpose', 'preprocess//Transpose_2', 'preprocess//Concat_2', 'preprocess//Clip_1', 'Maximum_803399', 'preprocess//Conv_3', 'Reshape_803395', 'Concat_803394', 'Broadcast_803390', 'Subtract_803389', 'ShapeOf_803386', 'ShapeOf_803385', 'preprocess//Conv_3/WithoutBiases', 'preprocess//Mul_7', 'preprocess//Add_4', 'preprocess//Mul_6', 'preprocess//Add_3', 'preprocess//Mul_5', 'preprocess//Add_2', 'preprocess//Mul_4', 'preprocess//Mul_3', 'preprocess//Div', 'preprocess//Add_1', 'preprocess//Sqrt_5', 'preprocess//Sqrt_4', 'preprocess//Sqrt_3', 'preprocess//Sqrt_2', 'preprocess//Sqrt_1', 'preprocess//Sqrt', 'preprocess//Add', 'preprocess//Mul_2', 'preprocess//Conv_2', 'Reshape_803315', 'Concat_803314', 'VariadicSplit_803312', 'ShapeOf_803311', 'Divide_803313', 'preprocess//Pad_1', 'Split_803299', 'preprocess//Cast_1', 'preprocess//Reshape_3', 'preprocess//Transpose_1', 'preprocess//Slice_3', 'preprocess//Reshape_2', 'preprocess//Concat_1', 'preprocess//ConstantOfShape_1', 'preprocess//Conv_1', 'preprocess//Mul_1', 'preprocess//Conv', 'preprocess//Pad', 'Split_803263', 'preprocess//Cast', 'preprocess//Reshape_1', 'preprocess//Transpose', 'preprocess//Slice_2', 'preprocess//Reshape', 'preprocess//Concat', 'preprocess//ConstantOfShape', 'preprocess//Unsqueeze_2', 'preprocess//Mul', 'preprocess//Reciprocal', 'preprocess//Clip', 'Maximum_803234', 'preprocess//Unsqueeze_1', 'preprocess//Unsqueeze', 'preprocess//ReduceMax', 'preprocess//Abs', 'preprocess//Flatten', 'preprocess//Sub', 'preprocess//Slice_1', 'preprocess//Slice', 'preprocess//Sub_1', 'ShapeOf_803393', 'preprocess//Mul_8', 'preprocess//Conv_4', 'preprocess//Div_1', 'preprocess//Sqrt_6', 'ShapeOf_803438', 'ShapeOf_803454', 'ShapeOf_803497', 'ShapeOf_803513', 'ShapeOf_803556', 'embedder//Slice_4', 'Broadcast_803568', 'ShapeOf_803567', 'backbone//h.0/attn/Mul_2', 'backbone//h.0/attn/Slice_7', 'Broadcast_803829', 'ShapeOf_803828', 'backbone//h.0/attn/Reshape_6', 'backbone//h.0/attn/Softmax', 'backbone//h.0/attn/Add_4', 'backbone//h.0/attn/Mul_3', 'backbone//h.0/attn/MatMul', 'backbone//h.0/attn/Transpose_2', 'backbone//h.0/attn/Reshape_5', 'backbone//h.0/attn/Concat_1', 'backbone//h.0/attn/Slice_6', 'Broadcast_803811', 'ShapeOf_803810', 'backbone//h.0/attn/Reshape_4', 'backbone//h.0/attn/Add_2', 'backbone//h.0/attn/Mod_1', 'backbone//h.0/attn/Shape_2', 'backbone//h.0/attn/Slice_1', 'Broadcast_803666', 'ShapeOf_803665', 'backbone//h.0/attn/Mul', 'backbone//h.0/attn/Slice_5', 'Broadcast_803798', 'ShapeOf_803797', 'backbone//h.0/attn/Reshape_3', 'backbone//h.0/attn/Transpose', 'backbone//h.0/attn/Reshape_2', 'backbone//h.0/attn/Concat', 'backbone//h.0/attn/Slice_4', 'Broadcast_803778', 'ShapeOf_803777', 'backbone//h.0/attn/Reshape_1', 'backbone//h.0/attn/Add_1', 'backbone//h.0/attn/Mod', 'backbone//h.0/attn/Shape_1', 'backbone//h.0/attn/Slice', 'Broadcast_803619', 'ShapeOf_803618', 'backbone//h.0/attn/Slice_3', 'Broadcast_803765', 'ShapeOf_803764', 'backbone//h.0/attn/Reshape', 'backbone//h.1/attn/Mul_2', 'backbone//h.1/attn/Slice_7', 'Broadcast_804164', 'ShapeOf_804163', 'backbone//h.1/attn/Reshape_6', 'backbone//h.1/attn/Softmax', 'backbone//h.1/attn/Add_4', 'backbone//h.1/attn/Mul_3', 'backbone//h.1/attn/MatMul', 'backbone//h.1/attn/Transpose_2', 'backbone//h.1/attn/Reshape_5', 'backbone//h.1/attn/Concat_1', 'backbone//h.1/attn/Slice_6', 'Broadcast_804146', 'ShapeOf_804145', 'backbone//h.1/attn/Reshape_4', 'backbone//h.1/attn/Add_2', 'backbone//h.1/attn/Mod_1', 'backbone//h.1/attn/Shape_2', 'backbone//h.1/attn/Slice_1', 'Broadcast_804001', 'ShapeOf_804000', 'backbone//h.1/attn/Mul', 'backbone//h.1/attn/Slice_5', 'Broadcast_804133', 'ShapeOf_804132', 'backbone//h.1/attn/Reshape_3', 'backbone//h.1/attn/Transpose', 'backbone//h.1/attn/Reshape_2', 'backbone//h.1/attn/Concat', 'backbone//h.1/attn/Slice_4', 'Broadcast_804113', 'ShapeOf_804112', 'backbone//h.1/attn/Reshape_1', 'backbone//h.1/attn/Add_1', 'backbone//h.1/attn/Mod', 'backbone//h.1/attn/Shape_1', 'backbone//h.1/attn/Slice', 'Broadcast_803954', 'ShapeOf_803953', 'backbone//h.1/attn/Slice_3', 'Broadcast_804100', 'ShapeOf_804099', 'backbone//h.1/attn/Reshape', 'embedder//Reshape_1', 'embedder//Concat_1', 'embedder//Slice_3', 'Broadcast_803537', 'ShapeOf_803536', 'embedder//Shape_1', 'embedder//Transpose_2', 'embedder//Slice_2', 'Broadcast_803527', 'ShapeOf_803526', 'ShapeOf_804296', 'heads//Slice', 'Broadcast_804308', 'ShapeOf_804307', 'embedder//Reshape', 'embedder//Concat', 'embedder//Slice_1', 'Broadcast_803478', 'ShapeOf_803477', 'embedder//Shape', 'embedder//Transpose_1', 'embedder//Slice', 'Broadcast_803468', 'ShapeOf_803467', 'ShapeOf_804345', 'ShapeOf_804362', 'preprocess//Conv_5', 'preprocess//Mul_9', 'preprocess//Slice_5', 'preprocess//Slice_4', 'heads//Mul_9', 'heads//Squeeze_2', 'heads//Sqrt', 'heads//Add_16', 'heads//Mul_11', 'heads//Squeeze_7', 'heads//Split_4', 'distance_uncertainty_km', 'heads//Squeeze_6', 'heads//Mul_14', 'heads//Exp_2', 'heads//Clip', 'Maximum_804608', 'heads//Sub_2', 'heads//Add_11', 'heads//Sub_1', 'heads//ReduceSum_1', 'heads//Mul_5', 'heads//Softmax', 'heads//Add_4', 'heads//Add_3', 'heads//Unsqueeze_2', 'heads//Add_2', 'heads//MatMul', 'heads//Sigmoid', 'heads//Gather', 'heads//MaxPool', 'heads//Slice_3', 'heads//Mul', 'heads//Cast_2', 'heads//MatMul_1', 'heads//Transpose_3', 'heads//Split_2', 'heads//project/Add', 'heads//project/MatMul', 'heads//Squeeze_1', 'heads//Split_1', 'heads//Cast_1', 'heads//token_values/Add', 'heads//token_values/MatMul', 'heads//Add_18', 'distance_km', 'heads//Log', 'heads//Add_7', 'heads//Exp_1', 'heads//Neg', 'heads//Abs', 'heads//Add_6', 'heads//Mul_4', 'heads//Cast_4', 'heads//Gather_2', 'heads//Mul_3', 'heads//Sub', 'heads//Exp', 'heads//ReduceSum', 'heads//Mul_1', 'heads//Mul_2', 'heads//Add_5', 'heads//Sigmoid_1', 'heads//Cast_3', 'heads//Gather_1', 'heads//Relu_2', 's_time_uncertainty_s', 'heads//Squeeze_5', 'heads//Exp_4', 'heads//Clip_2', 'Maximum_804630', 'heads//Squeeze_9', 'heads//Split_5', 'p_time_uncertainty_s', 'heads//Squeeze_4', 'heads//Exp_3', 'heads//Clip_1', 'Maximum_804623', 'heads//Squeeze_8', 'back_azimuth_deg', 'heads//Where', 'heads//Mul_8', 'heads//Atan', 'heads//Div', 'heads//Add_13', 'heads//Abs_1', 'heads//Add_12', 'heads//Add_14', 'heads//Less_1', 'heads//Sub_3', 'heads//Less', 'magnitude', 'heads//Squeeze', 'polarity_up', 'heads//Flatten', 'heads//Transpose_5', 'phase_probability', 'heads//Reshape_7', 'heads//Concat_3', 'heads//Slice_6', 'Broadcast_804506', 'ShapeOf_804505', 'heads//Shape_3', 'heads//Transpose_4', 'heads//Reshape_6', 'heads//Concat_2', 'heads//Slice_5', 'Broadcast_804489', 'ShapeOf_804488', 'heads//Reshape_5', 'heads//Add_9', 'heads//Mod', 'heads//Shape_2', 'heads//Slice_4', 'Broadcast_804476', 'ShapeOf_804475', 'heads//Reshape_4']" />
				</ignored_scope>
				<model_type value="transformer" />
				<preset value="mixed" />
				<subset_size value="96" />
				<target_device value="ANY" />
			</quantization>
			<version value="3.4.0" />
		</nncf>
	</rt_info>
</net>
